package org.sparksda.simulation;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.design.Design;

/**
 * The parameters of simulated data. A sample's row is μ + Σ^½ e, for true effects μ, a covariance Σ
 * and independent errors e.
 *
 * @param n the samples, of both groups together
 * @param p the features
 * @param rho the correlation; the sparse structure has none, and keeps 0
 * @param groups 1, or 2 equal groups that differ by μ
 */
public record Scenario(
    int n, int p, Structure structure, double rho, ErrorLaw errors, Signals signals, int groups)
    implements Serializable {
  private static final int FEWEST_OF_ONE_GROUP = 4;

  public Scenario {
    rho = structure == Structure.SPARSE ? 0 : rho + 0.0; // the sum turns −0 into 0
    checkSamples(n, groups);
    if (p < 1) {
      throw InputException.of("p is %d, but must be 1 or more.", p);
    }
    checkRho(structure, rho, p);
    if (signals.amount() > p) {
      throw InputException.of(
          "signals is %.0f, but there are only p = %d features.", signals.amount(), p);
    }
  }

  /** One sample with normal errors. */
  public static Scenario of(int n, int p, Structure structure, double rho, Signals signals) {
    return new Scenario(n, p, structure, rho, ErrorLaw.NORMAL, signals, 1);
  }

  /** With two groups, the first half of the samples is group A, which carries μ. */
  public Design design() {
    if (groups == 1) {
      return Design.oneSample(n);
    }
    boolean[] inA = new boolean[n];
    for (int i = 0; i < n / 2; i++) {
      inA[i] = true;
    }
    return Design.twoGroups(inA);
  }

  /**
   * The keys in one fixed spelling. Seeds derive from it, so a key that is added later must appear
   * only where it departs from its default.
   */
  public String identity() {
    return String.join(
        " ",
        "n=" + n,
        "p=" + p,
        "structure=" + Words.of(structure),
        "rho=" + spell(rho),
        "errors=" + Words.of(errors),
        "signals=" + spell(signals.amount()),
        "size=" + spell(signals.size()),
        "spread=" + spell(signals.spread()),
        "run-length=" + signals.runLength(),
        "groups=" + groups);
  }

  /** Twelve digits, since the last ones of a computed size may differ between JVMs. */
  private static String spell(double number) {
    return new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  private static void checkSamples(int n, int groups) {
    if (groups != 1 && groups != 2) {
      throw InputException.of("groups is %d, but must be 1 or 2.", groups);
    }
    int fewest = groups == 1 ? FEWEST_OF_ONE_GROUP : 2 * Design.SMALLEST_GROUP;
    if (n < fewest) {
      throw InputException.of("n is %d, but a split needs at least %d samples.", n, fewest);
    }
    if (n % groups != 0) {
      throw InputException.of("n is %d, but two equal groups need an even number.", n);
    }
  }

  private static void checkRho(Structure structure, double rho, int p) {
    if (Double.isNaN(rho) || Math.abs(rho) >= 1) {
      throw InputException.of("rho is %s, but must lie strictly between -1 and 1.", rho);
    }
    if (structure == Structure.CS
        && rho < 0
        && (rho * (p - 1) <= -1 || p > Covariance.MOST_DENSE)) {
      throw InputException.of(
          "rho is %s, but with the structure cs a negative rho must be above -1/(p - 1), and p at"
              + " most %,d. Here p is %,d. Give a rho from 0 up.",
          rho, Covariance.MOST_DENSE, p);
    }
  }
}
