package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;

/**
 * How skewed and how correlated the residuals are, in each of two groups or else in all the
 * samples, beside those of independent normal data with the same design.
 *
 * @param features how many gave a skewness
 * @param correlated how many were paired with each other
 */
record ResidualShapes(int features, int correlated, List<Shape> groups, Shape normal) {
  private static final int MOST_FEATURES = 2_000;
  private static final int FEWEST_FEATURES = 50;
  private static final int MOST_VALUES = 400_000;
  private static final int MOST_CORRELATED = 400;

  record Shape(Histogram skewness, Histogram correlation) {
    Shape() {
      this(new Histogram(-3, 3, 48), new Histogram(-1, 1, 50));
    }

    /** Adds one group's residuals, which have mean zero. */
    Shape add(Matrix residuals) {
      for (int j = 0; j < residuals.columns(); j++) {
        skewness.add(skewnessOf(residuals.column(j)));
      }
      Matrix some = residuals.selectColumns(Indices.all(pairedAmong(residuals.columns())));
      Matrix products = some.transposeTimes(some);
      double[] norms = some.columnNorms();
      for (int j = 0; j < norms.length; j++) {
        for (int i = 0; i < j; i++) {
          correlation.add(products.get(i, j) / (norms[i] * norms[j]));
        }
      }
      return this;
    }
  }

  /** How many features to look at, so that the work does not grow with the data. */
  static int featuresFor(int samples) {
    return Math.max(FEWEST_FEATURES, Math.min(MOST_FEATURES, MOST_VALUES / samples));
  }

  /** Of features that are in a random order. */
  static ResidualShapes of(StudyMatrix sample) {
    Design design = sample.design();
    Matrix residuals = residuals(sample);
    Matrix normalResiduals = residuals(normal(design));
    List<int[]> parts =
        design.groupCount() == 2
            ? List.of(design.group(0), design.group(1))
            : List.of(Indices.all(design.samples()));
    List<Shape> groups = new ArrayList<>();
    Shape normal = new Shape();
    for (int[] part : parts) {
      groups.add(new Shape().add(residuals.selectRows(part)));
      normal.add(normalResiduals.selectRows(part));
    }
    return new ResidualShapes(sample.features(), pairedAmong(sample.features()), groups, normal);
  }

  /** A missing value counts as the feature's mean. */
  private static Matrix residuals(StudyMatrix data) {
    if (data.design().kind() != Design.Kind.LINEAR) {
      return data.all().residuals();
    }
    Matrix complete = data.values().copy();
    for (int j = 0; j < complete.columns(); j++) {
      double[] values = complete.column(j);
      double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? mean : values[i]);
      complete.setColumn(j, values);
    }
    return data.design().residualsOf(complete);
  }

  private static int pairedAmong(int features) {
    return Math.min(features, MOST_CORRELATED);
  }

  /** m₃ / m₂^(3/2), from the moments about zero; NaN without variance. */
  private static double skewnessOf(double[] residuals) {
    double squares = 0;
    double cubes = 0;
    for (double residual : residuals) {
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    return cubes / squares / Math.sqrt(squares / residuals.length);
  }

  private static StudyMatrix normal(Design design) {
    Matrix values = new Matrix(design.samples(), featuresFor(design.samples()));
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.random(0));
    Arrays.setAll(values.values(), unused -> normal.sample());
    return new StudyMatrix(values, design);
  }
}
