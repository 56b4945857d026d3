package org.sparksda.precision;

import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;

/** The principal components of residual rows, from whichever of their Gram matrices is smaller. */
public final class PrincipalComponents {
  private static final int MOST_FACTORS = 30;

  /** Factors must leave this share of the variance, or the remainder is rounding noise. */
  private static final double SMALLEST_REMAINDER = 1e-8;

  private final Matrix rows;
  private final Matrix gram;
  private final double[] variances;

  public PrincipalComponents(Matrix rows) {
    this.rows = rows;
    gram = gram(rows);
    variances = Eigen.valuesOf(gram);
  }

  /** The {@link #scores} alone, for a caller that has no use for the variances. */
  public static Matrix leadingScores(Matrix rows, int count) {
    return scores(rows, gram(rows), count);
  }

  /** The eigenvalues, largest first. */
  public double[] variances() {
    return variances.clone();
  }

  /** The leading components: orthonormal columns with a row for each sample. */
  public Matrix scores(int count) {
    return scores(rows, gram, count);
  }

  private static Matrix scores(Matrix rows, Matrix gram, int count) {
    Matrix vectors = Eigen.leading(gram, count).vectors();
    if (isWide(rows)) {
      return vectors;
    }
    Matrix scores = rows.times(vectors);
    return scores.columnsDividedBy(scores.columnNorms());
  }

  /**
   * The K that minimises Bai and Ng's first criterion, log(what K factors leave) + K · (p + df) /
   * (p · df) · log(p · df / (p + df)). Small studies may have few, since chance factors cost power.
   */
  public int factorsByBaiNg(int df) {
    return factorsByBaiNg(df, df);
  }

  /**
   * The same, for factors that will be fitted on fewer degrees of freedom than they are chosen on.
   */
  public int factorsByBaiNg(int df, int fittedOn) {
    int p = rows.columns();
    int most = Math.min(Math.min((fittedOn - 4) / 2, p / 10), MOST_FACTORS);
    double harmonic = (double) p * df / (p + df);
    double total = 0;
    for (double variance : variances) {
      total += variance;
    }
    int best = 0;
    double least = Math.log(total);
    double left = total;
    for (int k = 1; k <= most; k++) {
      left -= variances[k - 1];
      if (left < SMALLEST_REMAINDER * total) {
        break;
      }
      double criterion = Math.log(left) + k * Math.log(harmonic) / harmonic;
      if (criterion < least) {
        least = criterion;
        best = k;
      }
    }
    return best;
  }

  private static Matrix gram(Matrix rows) {
    return isWide(rows) ? rows.timesTranspose(rows) : rows.transposeTimes(rows);
  }

  private static boolean isWide(Matrix rows) {
    return rows.rows() <= rows.columns();
  }
}
