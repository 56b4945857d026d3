package org.sparksda.precision;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sparksda.base.Workers;
import org.sparksda.linalg.Precision;

/**
 * StARS (Liu, Roeder and Wasserman): the smallest penalty at which the graphical lasso's edges are
 * still stable from subsample to subsample. A value is one step of the search.
 */
record StarsTuning(TuningSample data, double penalty) implements Serializable {
  private static final int PENALTIES = 10;
  private static final double SMALLEST_SHARE = 0.1;
  private static final int SUBSAMPLES = 20;
  private static final double UNSTABLE = 0.1;

  /** Only the edges count here, and they settle long before their weights do. */
  private static final double TOLERANCE = 0.005;

  /** Keeps the penalty positive where no two features are correlated. */
  private static final double SMALLEST_START = 0.01;

  /** Walks from the sparse end, and stops at the first penalty that is unstable. */
  static double choosePenalty(TuningSample data, Workers workers) {
    double top = Math.max(Correlations.largest(Correlations.of(data.residuals())), SMALLEST_START);
    double chosen = top;
    for (int step = 0; step < PENALTIES && data.features() > 1; step++) {
      double penalty = top * Math.pow(SMALLEST_SHARE, step / (PENALTIES - 1.0));
      if (new StarsTuning(data, penalty).instability(workers) >= UNSTABLE) {
        break;
      }
      chosen = penalty;
    }
    return chosen;
  }

  /** The mean of 4θ(1 − θ) over the pairs, θ being the share of subsamples that have the edge. */
  double instability(Workers workers) {
    int p = data.features();
    String name = String.format(Locale.ROOT, "subsamples at penalty %.3f", penalty);
    List<int[]> graphs = workers.map(name, this, SUBSAMPLES, StarsTuning::edges);
    byte[] counts = new byte[p * p];
    long disagreements = 0;
    for (int[] edges : graphs) {
      for (int edge : edges) {
        // c (N − c) grows by N − 2c − 1 when c does by one.
        disagreements += SUBSAMPLES - 2 * counts[edge]++ - 1;
      }
    }
    return 4.0 * disagreements / (SUBSAMPLES * SUBSAMPLES) / (p * (p - 1) / 2.0);
  }

  /** The numbered subsample's edges, each as i · p + j with i > j. */
  private int[] edges(int subsample) {
    int n = data.rows();
    int size = (int) (n > 144 ? 10 * Math.sqrt(n) : 0.8 * n);
    double[][] correlations = Correlations.of(data.subsample(subsample, size));
    IntStream.Builder edges = IntStream.builder();
    Precision.sparse(
            GraphicalLasso.solve(correlations, penalty, TOLERANCE, GlassoSteps.DAMPED).precision())
        .forEachEntry(
            (i, j, value) -> {
              if (i != j) {
                edges.add(i * data.features() + j);
              }
            });
    return edges.build().toArray();
  }
}
