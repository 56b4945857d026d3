package org.sparksda.method;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;

/** A way to find the features with an effect: R-SDA, or one that it is compared with. */
public interface Method extends Serializable {
  /** Its name, as {@code --method} spells it. */
  String name();

  /** Refuses a design or a size that it cannot handle, before any work starts. */
  default void check(Design design, int features) {
    design.checkSplittable();
  }

  /**
   * Whether it fits one linear model to all samples, and so takes weights, holes and any design.
   */
  default boolean usesWholeSample() {
    return false;
  }

  /** The method that really runs on this design: this one, or the one that it falls back on. */
  default Method forDesign(Design design) {
    return this;
  }

  /**
   * This method with the work done that depends on a known Ω and the design alone, for a caller
   * that will analyse many data sets of this shape. The findings are the same either way.
   */
  default Method prepared(Design design, int features) {
    return this;
  }

  /** The findings at each α, in that order. One fit serves them all. */
  List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers);

  /**
   * Hands over the findings of each contrast, in their order.
   *
   * @param contrasts designs that share the data's linear model
   */
  default void analyseEach(
      StudyMatrix data,
      List<Design> contrasts,
      double alpha,
      long seed,
      Workers workers,
      Consumer<Findings> each) {
    for (Design contrast : contrasts) {
      each.accept(analyse(data.withDesign(contrast), List.of(alpha), seed, workers).get(0));
    }
  }

  /** The findings at one α, computed on the calling thread. */
  default Findings analyse(StudyMatrix data, double alpha, long seed) {
    return analyse(data, List.of(alpha), seed, Workers.local()).get(0);
  }
}
