package org.sparksda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sparksda.SdaOptions.Missing;
import org.sparksda.SdaOptions.Transform;
import org.sparksda.SdaResult.Status;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;

class SdaTest {
  private static final int N = 48;
  private static final int P = 60;
  private static final double RHO = 0.5;
  private static final List<Integer> SIGNALS = List.of(5, 12, 19, 26, 33, 40, 47, 54);
  private static final SdaOptions OPTIONS = SdaOptions.defaults().withSplits(20);
  private static final Comparison GROUPS = Comparison.twoGroups(firstHalf());

  @Test
  void everyDesignFindsThePlantedEffects() {
    double[] trait = new Random(2).doubles(N, -1, 1).toArray();
    Comparison pairs = Comparison.paired(range(0, N / 2), range(N / 2, N));

    assertFindsSignals(Sda.screen(data(i -> 1), Comparison.oneSample(), OPTIONS));
    assertFindsSignals(Sda.screen(grouped(), GROUPS, OPTIONS));
    assertFindsSignals(Sda.screen(grouped(), pairs, OPTIONS));
    assertFindsSignals(Sda.screen(grouped(), GROUPS.adjustedFor(trait), OPTIONS));
    assertFindsSignals(Sda.screen(data(i -> trait[i]), Comparison.trait(trait), OPTIONS));
  }

  @Test
  void threadsChangeNoNumber() {
    StudyMatrix dataset = new StudyMatrix(Matrix.ofRows(grouped()), Design.twoGroups(firstHalf()));
    MethodOptions splits = MethodOptions.none().with(MethodOption.SPLITS, "20");

    assertArrayEquals(
        Methods.named("rsda", splits).analyse(dataset, 0.2, 7).qValues(),
        Sda.screen(grouped(), GROUPS, OPTIONS.withAlpha(0.2).withSeed(7)).qValues());
  }

  @Test
  void untestedColumnsKeepTheirPlaces() {
    double[][] data = spoiled();
    SdaResult result = Sda.screen(data, GROUPS, OPTIONS);
    SdaResult without = Sda.screen(from(2, data), GROUPS, OPTIONS);

    assertEquals(
        List.of(Status.CONSTANT, Status.MISSING, Status.TESTED), result.statuses().subList(0, 3));
    assertTrue(Double.isNaN(result.qValues()[0]) && Double.isNaN(result.meanStatistics()[1]));
    assertArrayEquals(without.qValues(), Arrays.copyOfRange(result.qValues(), 2, P));
    assertArrayEquals(without.votes(), Arrays.copyOfRange(result.votes(), 2, P));
    assertFindsSignals(result);
    assertEquals(
        List.of(
            "Did not test 1 feature with missing values: 1. --missing impute would keep them.",
            "Did not test 1 constant feature: 0."),
        result.warnings());
    assertArrayEquals(spoiled(), data);
  }

  @Test
  void imputesAndFiltersOnRequest() {
    SdaResult imputed = Sda.screen(spoiled(), GROUPS, OPTIONS.withMissing(Missing.IMPUTE));
    SdaResult filtered = Sda.screen(grouped(), GROUPS, OPTIONS.withTopVariance(0.5));

    assertEquals(Status.TESTED, imputed.statuses().get(1));
    assertTrue(imputed.warnings().contains("Imputed 1 missing value in 1 feature."));
    assertEquals(P / 2, filtered.statuses().stream().filter(Status.FILTERED::equals).count());
    assertFindsSignals(filtered);
  }

  @Test
  void aRowWithoutItsTraitIsLeftOut() {
    double[] trait = new Random(2).doubles(N, -1, 1).toArray();
    double[][] data = data(i -> trait[i]);
    SdaResult rest =
        Sda.screen(
            Arrays.copyOf(data, N - 1), Comparison.trait(Arrays.copyOf(trait, N - 1)), OPTIONS);
    trait[N - 1] = Double.NaN;
    SdaResult result = Sda.screen(data, Comparison.trait(trait), OPTIONS);

    assertArrayEquals(rest.qValues(), result.qValues());
    assertTrue(result.warnings().get(0).endsWith(": row 47."));
  }

  @Test
  void aKnownMatrixIsReducedToTheTestedColumns() {
    double[][] sigma = new double[P][P];
    double[][] omega = new double[P][P];
    for (int i = 0; i < P; i++) {
      for (int j = 0; j < P; j++) {
        sigma[i][j] = Math.pow(RHO, Math.abs(i - j));
        omega[i][j] = Math.abs(i - j) == 1 ? -RHO / (1 - RHO * RHO) : 0;
      }
      omega[i][i] = (i == 0 || i == P - 1 ? 1 : 1 + RHO * RHO) / (1 - RHO * RHO);
    }
    double[][] data = spoiled();
    data[0][6] = Double.NaN; // beside a signal, where a sub-matrix of Ω would be wrong
    SdaResult expected = Sda.screen(data, GROUPS, OPTIONS, KnownMatrix.covariance(sigma));

    assertFindsSignals(expected);
    assertEquals("known", expected.settings().get("precision"));
    for (KnownMatrix same :
        List.of(KnownMatrix.precision(omega), KnownMatrix.covariance(sigma, sigma))) {
      double[] statistics = Sda.screen(data, GROUPS, OPTIONS, same).meanStatistics();
      assertArrayEquals(expected.meanStatistics(), statistics, 0.01);
    }
  }

  @Test
  void aComparatorHasNoSplits() {
    SdaResult result = Sda.screen(grouped(), GROUPS, SdaOptions.defaults().with("method", "bh"));

    assertFindsSignals(result);
    assertTrue(Double.isNaN(result.stability()) && Double.isNaN(result.meanStatistics()[5]));
  }

  @Test
  void optionsAreImmutableAndCheckedAtOnce() {
    assertEquals(Map.of("alpha", "0.05", "splits", "20"), OPTIONS.withAlpha(0.05).asMap());
    assertEquals(SdaOptions.defaults().with("splits", "20"), OPTIONS);
    assertRefused("between 0 and 1", () -> OPTIONS.withAlpha(5));
    assertRefused("whole number", () -> OPTIONS.withSplits(0));
    assertRefused("whole number", () -> OPTIONS.with("seed", "1.5"));
    assertRefused("Did you mean 'threshold'", () -> OPTIONS.with("treshold", "mirror"));
    assertRefused("Did you mean 'poet'", () -> OPTIONS.with("precision", "poem"));
  }

  @Test
  void badDataAreRefusedByPlace() {
    double[][] ragged = grouped();
    ragged[3] = new double[2];
    double[][] infinite = grouped();
    infinite[4][9] = Double.NEGATIVE_INFINITY;

    assertRefused("data[3] has 2 values", () -> Sda.screen(ragged, GROUPS, OPTIONS));
    assertRefused("data[4][9] is -Infinity", () -> Sda.screen(infinite, GROUPS, OPTIONS));
    assertRefused("data[0] is null", () -> Sda.screen(new double[N][], GROUPS, OPTIONS));
    assertRefused("empty", () -> Sda.screen(new double[0][], GROUPS, OPTIONS));
    assertRefused("60 are constant", () -> Sda.screen(new double[N][P], GROUPS, OPTIONS));
    assertRefused("inA has 48 values", () -> Sda.screen(new double[P][N], GROUPS, OPTIONS));
    assertRefused(
        "feature 1, sample row 7: the value is missing",
        () -> Sda.screen(spoiled(), GROUPS, OPTIONS.withMissing(Missing.REFUSE)));
    assertRefused(
        "log2 cannot take",
        () -> Sda.screen(grouped(), GROUPS, OPTIONS.withTransform(Transform.LOG2)));
  }

  @Test
  void badDesignsAndMatricesAreRefused() {
    boolean[] twoInA = Arrays.copyOf(new boolean[] {true, true}, N);
    assertRefused("minimum is 3", () -> screen(Comparison.twoGroups(twoInA)));
    assertRefused("row 2 twice", () -> screen(Comparison.paired(range(0, 3), range(2, 5))));
    assertRefused("row 48", () -> screen(Comparison.paired(range(0, 3), range(46, 49))));
    assertRefused("adjustedFor", () -> Comparison.oneSample().adjustedFor(new double[N]));
    assertRefused("not symmetric", () -> KnownMatrix.precision(new double[][] {{1, 0}, {0.5, 1}}));
    assertRefused("finite", () -> KnownMatrix.covariance(new double[2][3]));
    assertRefused(
        "has 2 rows",
        () -> Sda.screen(grouped(), GROUPS, OPTIONS, KnownMatrix.precision(new double[2][2])));
    assertRefused(
        "not positive definite",
        () -> Sda.screen(grouped(), GROUPS, OPTIONS, KnownMatrix.covariance(new double[P][P])));
  }

  private static void screen(Comparison comparison) {
    Sda.screen(grouped(), comparison, OPTIONS);
  }

  private static void assertFindsSignals(SdaResult result) {
    List<Integer> found = Arrays.stream(result.discoveries()).boxed().toList();
    assertTrue(found.containsAll(SIGNALS), found::toString);
    assertFalse(found.size() > SIGNALS.size() + 3, found::toString);
    SIGNALS.forEach(j -> assertEquals(3, result.effects()[j], 1));
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Autoregressive noise, and 3 times the row's exposure in the signals' columns. */
  private static double[][] data(IntToDoubleFunction exposure) {
    Random random = new Random(1);
    double[][] data = new double[N][P];
    for (int i = 0; i < N; i++) {
      double noise = random.nextGaussian();
      for (int j = 0; j < P; j++) {
        noise = RHO * noise + Math.sqrt(1 - RHO * RHO) * random.nextGaussian();
        data[i][j] = noise + (SIGNALS.contains(j) ? 3 * exposure.applyAsDouble(i) : 0);
      }
    }
    return data;
  }

  private static double[][] grouped() {
    return data(i -> i < N / 2 ? 1 : 0);
  }

  /** Column 0 is constant, and column 1 lacks a value. */
  private static double[][] spoiled() {
    double[][] data = grouped();
    Arrays.stream(data).forEach(row -> row[0] = 4.2);
    data[7][1] = Double.NaN;
    return data;
  }

  private static double[][] from(int column, double[][] data) {
    return Arrays.stream(data)
        .map(row -> Arrays.copyOfRange(row, column, P))
        .toArray(double[][]::new);
  }

  private static boolean[] firstHalf() {
    boolean[] inA = new boolean[N];
    Arrays.fill(inA, 0, N / 2, true);
    return inA;
  }

  private static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }
}
