package org.sparksda.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.LinearModel;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/** The numbers are R's, from {@code golden/make-limma.R}. The values have holes. */
class LimmaAgreementTest {
  private static final double[] LIBRARIES = sample("library");
  private static final int SAMPLES = LIBRARIES.length;

  @ParameterizedTest
  @ValueSource(strings = {"covariate", "pairs", "interaction"})
  void theTestAgreesWithEBayesWithAndWithoutATrend(String model) {
    String file = "limma-" + model + ".csv";
    Design design = design(model);
    List<FeatureEstimate> all =
        FeatureEstimate.of(new StudyMatrix(Golden.matrix("limma-values.csv"), design));
    assertThat(Indices.where(all.size(), j -> all.get(j).testable())).isEqualTo(features(file));

    List<FeatureEstimate> tested = all.stream().filter(FeatureEstimate::testable).toList();
    List<FeatureEstimate> varying = all.stream().filter(FeatureEstimate::hasVariance).toList();
    assertAgrees(tested, ModeratedTest.fit(varying, design, true), file, "plain", 1e-8);
    assertAgrees(tested, ModeratedTest.fit(varying, design, false), file, "trend", 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"covariate", "pairs", "interaction"})
  void countsAgreeWithFilterByExprAndVoom(String model) {
    String file = "voom-" + model + ".csv";
    Design design = design(model);
    Matrix counts = Golden.matrix("limma-counts.csv");
    ExpressionFilter filter = ExpressionFilter.of(design.model(), LIBRARIES);
    int[] kept = Indices.where(counts.columns(), j -> filter.keeps(counts.column(j)));
    assertThat(kept).isEqualTo(features(file)).hasSizeLessThan(counts.columns());

    StudyMatrix logCpm = new StudyMatrix(logCpm(counts.selectColumns(kept)), design);
    Matrix weights = Voom.fit(logCpm, LIBRARIES).weights(logCpm);
    assertThat(weights.transposed().column(0))
        .containsExactly(Golden.column(file, "first_weight"), within(1e-4));
    List<FeatureEstimate> estimates =
        FeatureEstimate.of(new StudyMatrix(logCpm.values(), design, weights));
    assertAgrees(estimates, ModeratedTest.fit(estimates, design, true), file, "voom", 1e-4);
  }

  @Test
  void aFeaturesEstimateIsTheSameInAnyBatch() {
    StudyMatrix data = new StudyMatrix(Golden.matrix("limma-values.csv"), design("pairs"));
    List<FeatureEstimate> together = FeatureEstimate.of(data);
    for (int j = 0; j < data.features(); j++) {
      assertThat(FeatureEstimate.of(data.restrictedTo(new int[] {j})))
          .containsExactly(together.get(j));
    }
  }

  @Test
  void aFeatureWithoutAGroupOrWithoutVarianceIsNotTested() {
    double hole = Double.NaN;
    Matrix values =
        Matrix.ofColumns(
            new double[][] {
              {hole, hole, hole, 1, 2, 4},
              {0.3, 0.3, 0.3, 0.1, 0.1, 0.1},
              {1, hole, hole, 1, hole, hole},
              {2, hole, hole, 1, 2, hole}
            });
    Design design = Design.twoGroups(new boolean[] {true, true, true, false, false, false});
    List<FeatureEstimate> estimates = FeatureEstimate.of(new StudyMatrix(values, design));

    assertThat(estimates).map(FeatureEstimate::testable).containsExactly(false, false, false, true);
    assertThat(estimates)
        .map(FeatureEstimate::hasVariance)
        .containsExactly(true, false, false, true);
    assertThat(estimates.get(0).effect()).isNaN();
    assertThat(estimates.get(3).effect()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void thePriorSeesAtMostAHundredThousandFeatures() {
    assertThat(ModeratedTest.stride(0)).isEqualTo(1);
    assertThat(ModeratedTest.stride(100_000)).isEqualTo(1);
    assertThat(ModeratedTest.stride(100_001)).isEqualTo(2);
  }

  private static void assertAgrees(
      List<FeatureEstimate> estimates,
      ModeratedTest test,
      String file,
      String kind,
      double tolerance) {
    List<ModeratedTest.Result> results = estimates.stream().map(test::apply).toList();
    assertThat(each(estimates, FeatureEstimate::effect))
        .containsExactly(Golden.column(file, kind + ".effect"), within(tolerance));
    assertThat(each(results, ModeratedTest.Result::standardError))
        .containsExactly(Golden.column(file, kind + ".se"), within(tolerance));
    assertThat(each(results, ModeratedTest.Result::low))
        .containsExactly(Golden.column(file, kind + ".low"), within(tolerance));
    double[] logP = Arrays.stream(Golden.column(file, kind + ".p")).map(Math::log).toArray();
    assertThat(each(results, result -> Math.log(result.pValue())))
        .containsExactly(logP, within(tolerance));
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().mapToDouble(number).toArray();
  }

  private static Design design(String model) {
    double[] ones = Vectors.ones(SAMPLES);
    double[] group = sample("group");
    double[] drug = sample("drug");
    double[] both = new double[SAMPLES];
    Arrays.setAll(both, i -> group[i] * drug[i]);
    int[] subjects = Arrays.stream(sample("subject")).mapToInt(s -> (int) s).toArray();
    double[][] columns =
        switch (model) {
          case "covariate" -> new double[][] {ones, sample("age"), group};
          case "pairs" -> new double[][] {ones, sample("age"), sample("after")};
          default -> new double[][] {ones, group, drug, both};
        };
    double[] contrast = new double[columns.length];
    contrast[columns.length - 1] = 1;
    return Design.linear(
        new LinearModel(Matrix.ofColumns(columns), model.equals("pairs") ? subjects : null),
        contrast,
        new int[SAMPLES]);
  }

  private static Matrix logCpm(Matrix counts) {
    double[] logs = new double[counts.values().length];
    Arrays.setAll(
        logs,
        at -> Math.log(1e6 * (counts.values()[at] + 0.5) / LIBRARIES[at % SAMPLES]) / Math.log(2));
    return new Matrix(SAMPLES, counts.columns(), logs);
  }

  private static int[] features(String file) {
    return Arrays.stream(Golden.column(file, "feature")).mapToInt(j -> (int) j).toArray();
  }

  private static double[] sample(String variable) {
    return Golden.column("limma-samples.csv", variable);
  }
}
