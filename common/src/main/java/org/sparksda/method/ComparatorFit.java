package org.sparksda.method;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.PrecisionEstimator;

/** What a comparator's one fit says of itself, and the two usual ways to cut it at each α. */
record ComparatorFit(Map<String, Object> settings, List<String> warnings) {
  /** A fit with nothing to choose and nothing to warn of. */
  static ComparatorFit plain() {
    return new ComparatorFit(Map.of(), List.of());
  }

  /** The findings where no feature has variance. */
  static List<Findings> nothingToTest(int features, List<Double> alphas) {
    return plain().byQValues(Vectors.ones(features), alphas);
  }

  /** This fit, for a method whose FDR rests on the estimator's Ω being right. */
  ComparatorFit relyingOn(PrecisionEstimator estimator, String method) {
    if (!estimator.name().equals("poet")) {
      return this;
    }
    String warning =
        "With --precision poet, "
            + method
            + " can report far more false discoveries than alpha allows, since it takes the"
            + " estimate for the truth. Use --precision auto, or the method rsda.";
    return new ComparatorFit(
        settings, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** Selects {q ≤ α}. */
  List<Findings> byQValues(double[] qValues, List<Double> alphas) {
    return alphas.stream().map(alpha -> byQValues(qValues, alpha)).toList();
  }

  /** Selects {W ≥ L}, as one split of SDA does. */
  List<Findings> byMirror(Ranking ranking, int features, Threshold threshold, List<Double> alphas) {
    return alphas.stream()
        .map(
            alpha -> {
              Vote vote = new Vote(List.of(ranking), features, threshold, alpha);
              return new Findings(alpha, vote.majority(), vote.qValues(), vote, settings, warnings);
            })
        .toList();
  }

  private Findings byQValues(double[] qValues, double alpha) {
    boolean[] selected = new boolean[qValues.length];
    for (int j = 0; j < selected.length; j++) {
      selected[j] = qValues[j] <= alpha;
    }
    return new Findings(alpha, selected, qValues, null, settings, warnings);
  }
}
