package org.sparksda.filter;

import java.io.Serializable;
import java.util.Map;

/**
 * The statistics W of one block of features and one contrast, replication by replication. A
 * replication is a sample split or a null twin. Its W's depend on its number alone, and not on
 * which others were asked for, or on which thread.
 */
public interface Kernel extends Serializable {
  /** The W's of the numbered replication, from 0. */
  Ranking rank(int replication);

  /** How far the replication's W's are from flipping their signs independently. */
  default FlipSign flipSign(int replication) {
    return FlipSign.NONE;
  }

  /** The tuning values that were chosen for this block, by name. */
  Map<String, Number> tuning();
}
