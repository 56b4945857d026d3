package org.sparksda.precision;

import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

/** Bickel and Levina's banded Cholesky factor: each feature regressed on its k predecessors. */
record BandedEstimator(int bandwidth) implements PrecisionEstimator {
  private static final int WIDEST_TRIED = 30;
  private static final int RANDOM_SPLITS = 20;

  /** Assembling Ω holds p (k + 1)² terms. */
  private static final int MOST_TERMS = 100_000_000;

  static PrecisionEstimator byRandomSplits() {
    return new UntunedEstimator(new BandedEstimator(WIDEST_TRIED), BandedEstimator::withLeastRisk);
  }

  @Override
  public String name() {
    return "banded";
  }

  @Override
  public void checkSize(int features) {
    EstimatorLimits.checkFeatures(name(), features, MOST_TERMS / (bandwidth + 1) / (bandwidth + 1));
  }

  @Override
  public PrecisionEstimator tuned(StudyMatrix data, long seed, Workers workers) {
    EstimatorLimits.checkRegressors("bandwidth", bandwidth, data);
    return this;
  }

  @Override
  public Map<String, Number> tuning() {
    return Map.of("bandwidth", bandwidth);
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    LatticeRegressions lattice = new LatticeRegressions(part.residuals(), part.size());
    for (int k = 0;
        k < Math.min(bandwidth, EstimatorLimits.mostRegressors(part.degreesOfFreedom()));
        k++) {
      lattice.widen();
    }
    return new PrecisionEstimate(
        Precision.sparse(ParentRegression.precisionOf(lattice.regressions())));
  }

  private static BandedEstimator withLeastRisk(TuningSample data, Workers workers) {
    double[] total = new double[widest(data) + 1];
    for (double[] risks :
        workers.map("random splits", data, RANDOM_SPLITS, BandedEstimator::risks)) {
      Vectors.add(total, 1, risks);
    }
    return new BandedEstimator(Indices.ascending(total)[0]);
  }

  /** Each bandwidth's loss on a third of the rows, when fitted on as many as a split's D1 has. */
  private static double[] risks(TuningSample data, int split) {
    Matrix shuffled = data.subsample(split, data.rows());
    LatticeRegressions lattice = new LatticeRegressions(shuffled, (2 * data.rows() + 2) / 3);
    double[] risks = new double[widest(data) + 1];
    risks[0] = lattice.heldOutLoss();
    for (int k = 1; k < risks.length; k++) {
      lattice.widen();
      risks[k] = lattice.heldOutLoss();
    }
    return risks;
  }

  private static int widest(TuningSample data) {
    return Math.min(WIDEST_TRIED, Math.min(data.features() - 1, data.degreesOfFreedom() / 4));
  }
}
