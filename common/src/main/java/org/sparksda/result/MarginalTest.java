package org.sparksda.result;

import java.io.Serializable;

/**
 * A feature's own t-test on all its samples, which takes no account of the other features' values:
 * the ordinary one in {@code screen}, and limma's in {@code discover}. What does not apply is NaN.
 *
 * @param low the lower end of the effect's 95% interval, which only limma's test has
 * @param samples how many values were used
 * @param pAdjusted by Benjamini and Hochberg, over the tested features
 */
public record MarginalTest(
    double effect,
    double standardError,
    double low,
    double high,
    double mean,
    int samples,
    double pValue,
    double pAdjusted)
    implements Serializable {

  MarginalTest withAdjusted(double adjusted) {
    return new MarginalTest(effect, standardError, low, high, mean, samples, pValue, adjusted);
  }
}
