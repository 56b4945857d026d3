package org.sparksda.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.linalg.Vectors;

class ValueScaleTest {
  @ParameterizedTest
  @EnumSource
  void eachKindGetsItsTransformWithoutADoubt(ValueKind kind) {
    for (int[] size : new int[][] {{6, 1_000}, {12, 200}, {80, 500}}) {
      ValueShape shape = new ValueShape(kind.draw(size[0], size[1], 1));
      ValueScale scale = ValueScale.of(shape);

      assertThat(scale.transform()).isEqualTo(kind.transform);
      assertThat(scale.doubt()).isNull();
      assertThat(shape.code()).isNaN();
      assertThat(scale.missingZeros())
          .isEqualTo(
              kind == ValueKind.MAXQUANT_INTENSITIES || kind == ValueKind.LOGARITHMS_WITH_ZEROS);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DEEP_COUNTS", "FILTERED_COUNTS", "PEAK_AREAS", "LOGARITHMS", "BETA_VALUES"})
  void thirtyFeaturesAreEnough(ValueKind kind) {
    assertThat(scaleOf(kind.draw(12, 30, 1)).transform()).isEqualTo(kind.transform);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = ".*LOG.*")
  void logarithmsStayLogarithmsInAnyUnit(ValueKind kind) {
    List<double[]> logs = kind.draw(12, 300, 2);
    for (int power = -8; power <= 8; power++) {
      double factor = Math.pow(10, power);
      assertThat(scaleOf(changed(logs, x -> factor * x)).transform())
          .as("times %s", factor)
          .isEqualTo(Transform.NONE);
      assertThat(scaleOf(changed(logs, x -> Math.rint(factor * x))).transform())
          .as("times %s, rounded", factor)
          .isEqualTo(Transform.NONE);
    }
  }

  @Test
  void oneUnloggedOrEmptySampleDoesNotDecide() {
    List<double[]> logs = ValueKind.LOGARITHMS.draw(6, 200, 3);
    logs.forEach(values -> values[2] = Math.pow(2, values[2]));
    List<double[]> counts = ValueKind.FILTERED_COUNTS.draw(6, 200, 3);
    counts.forEach(values -> values[2] = 0);

    assertThat(scaleOf(logs).transform()).isEqualTo(Transform.NONE);
    assertThat(scaleOf(counts).transform()).isEqualTo(Transform.VOOM);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"LOGARITHMS", "ARRAY_LOGARITHMS", "BETA_VALUES", "DEEP_COUNTS", "PEAK_AREAS"})
  void aRowOfTotalsDoesNotDecide(ValueKind kind) {
    for (int features : new int[] {60, 120}) {
      List<double[]> table = new ArrayList<>(kind.draw(12, features, 3));
      double[] totals = new double[12];
      table.forEach(values -> Vectors.add(totals, 1, values));
      table.add(totals);

      assertThat(scaleOf(table).transform()).as("%d features", features).isEqualTo(kind.transform);
    }
  }

  @Test
  void saysWhenItIsInDoubt() {
    List<double[]> areas = ValueKind.PEAK_AREAS.draw(12, 300, 4);
    List<double[]> largeCounts = changed(ValueKind.FILTERED_COUNTS.draw(12, 300, 4), x -> 20 * x);

    assertThat(scaleOf(changed(areas, x -> 1e-9 * x)).doubt()).contains("take logarithms");
    assertThat(scaleOf(changed(areas, x -> x - 500)).doubt()).contains("negative values");
    assertThat(scaleOf(largeCounts).doubt()).contains("--transform log2");
  }

  @Test
  void takesTablesWithNothingToJudgeBy() {
    for (double value : new double[] {Double.NaN, 0, 7, 1e9}) {
      assertThat(scaleOf(List.of(new double[] {value, value})).transform())
          .isEqualTo(Transform.NONE);
    }
  }

  private static List<double[]> changed(List<double[]> features, DoubleUnaryOperator change) {
    return features.stream().map(values -> Arrays.stream(values).map(change).toArray()).toList();
  }

  private static ValueScale scaleOf(List<double[]> features) {
    return ValueScale.of(new ValueShape(features));
  }
}
