package org.sparksda.precision;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.linalg.Vectors;

/**
 * CLIME (Cai, Liu and Luo): each column is the β of least ‖β‖₁ with ‖Sβ − e_j‖∞ ≤ λ. S is the
 * correlation matrix plus I/√n, a ridge that keeps every λ feasible.
 */
record ClimeEstimator(double penalty) implements PrecisionEstimator {
  private static final int MOST_FEATURES = 2000;
  private static final int FOLDS = 5;
  private static final int PENALTIES = 10;
  private static final double LARGEST_PENALTY = 0.8;
  private static final double SMALLEST_PENALTY = 0.05;

  private record Solution(StandardPrecision standard, boolean converged) {}

  /** One penalty's cross-validation. */
  private record Trial(TuningSample data, ClimeEstimator estimator) implements Serializable {
    double loss(Workers workers) {
      String name = String.format(Locale.ROOT, "folds at penalty %.3f", estimator.penalty);
      List<Double> losses = workers.map(name, this, Math.min(FOLDS, data.rows()), Trial::lossOn);
      return losses.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Twice the normal negative log-likelihood of the fold's rows, up to a constant. */
    private double lossOn(int fold) {
      int[] ranks = data.shuffle(0);
      int[] heldOut = Indices.where(ranks.length, i -> ranks[i] % FOLDS == fold);
      Matrix training = data.residuals().selectRows(Indices.complement(heldOut, ranks.length));
      StandardPrecision standard = estimator.solve(training).standard();
      Matrix tests =
          data.residuals()
              .selectRows(heldOut)
              .columnsDividedBy(Correlations.scales(training))
              .transposed();
      double loss = 0;
      for (double[] row : tests.toColumns()) {
        double distance = training.rows() * Vectors.dot(row, standard.precision().times(row));
        loss += distance - standard.logDeterminant();
      }
      return loss;
    }
  }

  ClimeEstimator {
    if (penalty >= 1) {
      throw InputException.of(
          "--penalty is %s, at which clime's matrix is all zeros. Give a value below 1.", penalty);
    }
  }

  static PrecisionEstimator byCrossValidation() {
    return new UntunedEstimator(new ClimeEstimator(LARGEST_PENALTY), ClimeEstimator::withLeastLoss);
  }

  @Override
  public String name() {
    return "clime";
  }

  @Override
  public void checkSize(int features) {
    EstimatorLimits.checkFeatures(name(), features, MOST_FEATURES);
  }

  @Override
  public Map<String, Number> tuning() {
    return Map.of("penalty", penalty);
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    Solution solution = solve(part.residuals());
    Precision omega = solution.standard().inDataUnits(part.residuals().columnNorms());
    return new PrecisionEstimate(
        omega, solution.converged() ? List.of() : List.of(EstimatorLimits.unconverged(this)));
  }

  /** Walks from the sparse end, and stops when the loss no longer falls. */
  private static ClimeEstimator withLeastLoss(TuningSample data, Workers workers) {
    ClimeEstimator best = new ClimeEstimator(LARGEST_PENALTY);
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < PENALTIES; step++) {
      double share = Math.pow(SMALLEST_PENALTY / LARGEST_PENALTY, step / (PENALTIES - 1.0));
      ClimeEstimator candidate = new ClimeEstimator(LARGEST_PENALTY * share);
      double loss = new Trial(data, candidate).loss(workers);
      if (loss >= least) {
        break;
      }
      least = loss;
      best = candidate;
    }
    return best;
  }

  private Solution solve(Matrix rows) {
    double[][] matrix = Correlations.of(rows);
    for (int j = 0; j < matrix.length; j++) {
      matrix[j][j] += 1 / Math.sqrt(rows.rows());
    }
    ClimeColumn solver = new ClimeColumn(matrix);
    SparseColumn[] columns = new SparseColumn[matrix.length];
    Arrays.setAll(columns, j -> solver.solve(j, penalty));
    return new Solution(StandardPrecision.repaired(symmetrised(columns)), solver.converged());
  }

  /** Of each pair's two values, the one that is smaller in size. */
  static SparseMatrix symmetrised(SparseColumn[] columns) {
    int p = columns.length;
    double[][] dense = new double[p][];
    Arrays.setAll(dense, j -> Vectors.scatter(columns[j].values(), columns[j].rows(), p));
    SparseMatrix.Builder symmetric = new SparseMatrix.Builder(p);
    for (int j = 0; j < p; j++) {
      for (int i : columns[j].rows()) {
        if (i >= j) {
          boolean own = Math.abs(dense[j][i]) <= Math.abs(dense[i][j]);
          symmetric.add(i, j, own ? dense[j][i] : dense[i][j]);
        }
      }
    }
    return symmetric.build();
  }
}
