package org.sparksda.twin;

/** The mean kurtosis of the features' residuals: 3 for normal errors, and more for heavy tails. */
final class Kurtosis {
  /** Residuals of any kind, with an entry for each sample. */
  @FunctionalInterface
  interface Columns {
    void fill(int feature, double[] residuals);
  }

  private Kurtosis() {}

  /** Over evenly spaced features of the rest, and in each over the samples that have a value. */
  static double mean(Rest rest, Columns columns) {
    ModelFit model = rest.fit().model();
    int[] features = model.spacedFeatures();
    double[] residuals = new double[model.samples()];
    double sum = 0;
    for (int feature : features) {
      columns.fill(feature, residuals);
      sum += of(residuals, model.projections()[feature].roots(), rest.floor(feature));
    }
    return sum / features.length;
  }

  private static double of(double[] residuals, double[] roots, double floor) {
    int observed = 0;
    double squares = 0;
    double fourthPowers = 0;
    for (int i = 0; i < residuals.length; i++) {
      if (roots[i] > 0) {
        double square = residuals[i] * residuals[i];
        observed++;
        squares += square;
        fourthPowers += square * square;
      }
    }
    return squares > floor ? observed * (fourthPowers / squares) / squares : 0;
  }
}
