package org.sparksda.method;

import java.io.Serializable;
import java.util.List;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;

/** A way to find the features with an effect: R-SDA, or one that it is compared with. */
public interface Method extends Serializable {
  /** Its name, as {@code --method} spells it. */
  String name();

  /** Refuses a design or a size that it cannot handle, before any work starts. */
  default void check(Design design, int features) {}

  /**
   * This method with the work done that depends on a known Ω and the design alone, for a caller
   * that will analyse many data sets of this shape. The findings are the same either way.
   */
  default Method prepared(Design design, int features) {
    return this;
  }

  /** The findings at each α, in that order. One fit serves them all. */
  List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers);

  /** The findings at one α, computed on the calling thread. */
  default Findings analyse(StudyMatrix data, double alpha, long seed) {
    return analyse(data, List.of(alpha), seed, Workers.local()).get(0);
  }
}
