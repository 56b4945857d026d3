package org.sparksda.precision;

import org.sparksda.base.InputException;
import org.sparksda.design.StudyMatrix;

/** What the estimators say when they meet their limits. */
final class EstimatorLimits {
  private EstimatorLimits() {}

  static void checkFeatures(String estimator, int features, int most) {
    if (features > most) {
      throw InputException.of(
          "%s can estimate a matrix of up to %,d features, and there are %,d. Cut them into"
              + " --blocks, keep fewer with --top-variance, or use --precision auto.",
          estimator, most, features);
    }
  }

  /** The most factors or predecessors that leave a residual with some variance to estimate. */
  static int mostRegressors(int degreesOfFreedom) {
    return Math.max(0, degreesOfFreedom - 2);
  }

  /** Refuses a number of factors or predecessors that a split's first part cannot fit. */
  static void checkRegressors(String option, int count, StudyMatrix data) {
    int df = data.split(0, 0).screening().degreesOfFreedom();
    if (count > mostRegressors(df)) {
      throw InputException.of(
          "--%s is %d, but two thirds of the samples have %d degrees of freedom. Give at most %d,"
              + " or leave it out.",
          option, count, df, mostRegressors(df));
    }
  }

  static String unconverged(PrecisionEstimator estimator) {
    return estimator.name()
        + " did not converge, which can cost power. A larger --penalty converges sooner.";
  }
}
