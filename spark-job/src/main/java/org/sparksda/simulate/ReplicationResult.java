package org.sparksda.simulate;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sparksda.simulation.Score;

/**
 * How one method did in one replication.
 *
 * @param score null if the method failed
 * @param seconds of the fit, which served every α
 * @param message why it failed, or else its warnings; empty if there is nothing to say
 */
record ReplicationResult(int replication, @Nullable Score score, double seconds, String message)
    implements Serializable {
  private static final int LONGEST_MESSAGE = 1_000;

  ReplicationResult {
    message = message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
  }
}
