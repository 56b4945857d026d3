package org.sparksda.method;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sparksda.base.Indices;

/**
 * DATE's picture of the effects: each is 0, +δ or −δ.
 *
 * @param share of the features whose effect is not 0
 * @param size δ, in the data's units
 * @param shifts δ √(n Ω_jj): the mean of a lone signal's innovated z-score
 * @param floor the |z-score| that a feature needs to survive the thresholding
 */
record DateSignalModel(double share, double size, double[] shifts, double floor) {
  private static final double SURVIVAL_EXPONENT = 0.35;
  private static final double SIGNAL_EXPONENT = 0.75;

  /** With more signals than nulls, the model would excuse every report. */
  private static final double LARGEST_SHARE = 0.5;

  /**
   * Fits to the T_j = z_j² above 2 q log p, of which a signal's has the mean 1 + n δ² Ω_jj. Empty
   * if there are none.
   *
   * @param information n Ω_jj
   */
  static Optional<DateSignalModel> fit(double[] innovated, double[] information, double logP) {
    int p = innovated.length;
    int[] clear = Indices.where(p, j -> innovated[j] * innovated[j] > 2 * SIGNAL_EXPONENT * logP);
    if (clear.length == 0) {
      return Optional.empty();
    }
    double squares =
        Arrays.stream(clear)
            .mapToDouble(j -> (innovated[j] * innovated[j] - 1) / information[j])
            .sum();
    double size = Math.sqrt(squares / clear.length);
    return Optional.of(
        new DateSignalModel(
            Math.min((double) clear.length / p, LARGEST_SHARE),
            size,
            Arrays.stream(information).map(x -> size * Math.sqrt(x)).toArray(),
            Math.sqrt(2 * SURVIVAL_EXPONENT * logP)));
  }

  /**
   * The expected false reports over the expected reports at the penalty λ². A lone feature with the
   * shift a is reported if it survives and 2 a |z| − a² > λ².
   */
  double falseShare(double penalty) {
    double nulls = 0;
    double signals = 0;
    for (double shift : shifts) {
      double cut = Math.max(floor, (penalty + shift * shift) / (2 * shift));
      nulls += (1 - share) * 2 * QValues.normalTail(cut);
      signals += share * (QValues.normalTail(cut - shift) + QValues.normalTail(cut + shift));
    }
    return nulls == 0 ? 0 : nulls / (nulls + signals);
  }

  /** The smallest λ² whose false share is at most α. */
  double penalty(double alpha) {
    if (falseShare(0) <= alpha) {
      return 0;
    }
    double high = 1;
    while (falseShare(high) > alpha) {
      high *= 2;
    }
    return new BrentSolver(1e-12, 0, 0).findRoot(x -> falseShare(x) - alpha, 0, high);
  }
}
