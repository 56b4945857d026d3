package org.sparksda.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Seeds;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.checks.SimulatedStudy.Checked;
import org.sparksda.screen.Analysis;

class SampleChecksTest {
  private static SimulatedStudy study(int perGroup) {
    return SimulatedStudy.withNoise(perGroup, 200, 1).addEffects(0.2, 4, false);
  }

  /** Eight mice, each run three times, with so much noise of its own in a run. */
  private static SimulatedStudy runsOfMice(double noise) {
    return new SimulatedStudy(12, 200, 1).addShared(i -> i / 3, 1).addShared(i -> i, noise);
  }

  @Test
  void fewCleanStudiesGetAFinding() {
    List<String> warned = new ArrayList<>();
    for (CleanStudy kind : CleanStudy.values()) {
      for (int[] size : new int[][] {{3, 500}, {4, 20}, {6, 100}, {15, 300}, {60, 50}}) {
        long seed = Seeds.derive(size[0], kind.name());
        kind.draw(size[0], size[1], seed).findings().forEach(own -> warned.add(own.message()));
      }
    }
    assertThat(warned).hasSizeLessThanOrEqualTo(3); // 5% of 65
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1})
  void namesTheColumnThatGroupsReplicates(double noise) {
    SimulatedStudy study =
        runsOfMice(noise).column("run", i -> i % 3).column("mouse no", i -> i / 3);
    Checked checked = study.check();

    assertThat(checked.kinds()).containsExactly(Kind.REPLICATES);
    assertThat(checked.text())
        .contains("c1, c2, c3; c4", "where there are 8", "--subject 'mouse no'");

    study.design.subject("mouse no");
    assertThat(study.check().findings()).isEmpty();
  }

  @Test
  void findsReplicatesThatNoColumnDeclares() {
    Checked checked = runsOfMice(0.3).check();

    assertThat(checked.named()).hasSize(24);
    assertThat(checked.text())
        .contains("c1 = c2 = c3", "--subject COLUMN", "--exclude c2,c3,c5,c6");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 30, 1_000})
  void findsADuplicateInEitherGroupAndAtAnyLevel(int perGroup) {
    SimulatedStudy study = study(perGroup);
    study.values[1] = study.values[0].clone();
    assertThat(study.check().named()).containsExactly("c1", "c2");

    study = SimulatedStudy.withNoise(perGroup, 200, 2);
    study.values[perGroup + 1] = study.values[0];
    assertThat(study.change(0, x -> x + 0.2).check().named()).containsExactly("c1", "t2");
  }

  @ParameterizedTest
  @EnumSource
  void pairsAreAFindingOnlyIfTheDesignLacksThem(Analysis analysis) {
    SimulatedStudy study = study(8).column("donor", i -> "d" + i % 8).addShared(i -> i % 8, 6);
    study.analysis = analysis;
    assertThat(study.check().kinds()).containsExactly(Kind.UNUSED_COLUMN);
    assertThat(study.check().text()).contains("--pair donor");

    study.design.pair("donor");
    assertThat(study.check().findings()).isEmpty();
  }

  @Test
  void namesABatchOrACovariateThatIsLeftOut() {
    SimulatedStudy batches = study(12).column("plate", i -> i % 4).addShared(i -> i % 4, 0.7);
    SimulatedStudy ages = study(12).column("age", i -> 30.5 + i % 7).addFactor(i -> 0.3 * (i % 7));

    assertThat(batches.check().text()).contains("--covariates plate --categorical plate");
    assertThat(ages.check().text()).endsWith("add --covariates age.");

    ages.design.covariates(List.of("age"));
    assertThat(ages.check().findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"median", "quantile"})
  void levelsThatFollowTheGroupsAskForNormalisation(String normalization) {
    SimulatedStudy study = study(6).changeAll(i -> x -> Math.pow(2, x) * (i < 6 ? 1 : 1.5));
    assertThat(study.check().kinds()).containsExactly(Kind.LEVELS);
    assertThat(study.check().text()).contains("in drug - ctrl", "--normalize " + normalization);

    study.options.put("normalize", normalization);
    assertThat(study.check().findings()).isEmpty();
  }

  @Test
  void levelsMayFollowATraitToo() {
    SimulatedStudy study = SimulatedStudy.withNoise(10, 100, 1).column("dose", i -> i % 10);
    study.design.groups(List.of()).traits(List.of("dose"));

    assertThat(study.changeAll(i -> x -> x - 0.1 * (i % 10)).check().kinds())
        .containsExactly(Kind.LEVELS);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 40})
  void namesASpoiledSampleAndTheWayInWhichItIs(int perGroup) {
    SimulatedStudy noisy = study(perGroup);
    Map<String, SimulatedStudy> spoiled =
        Map.of(
            "the same value", study(perGroup).change(1, x -> 0),
            "unlogged", study(perGroup).change(1, x -> Math.pow(2, x)),
            "logged once too often", study(perGroup).change(1, Math::log10),
            "--normalize median", study(perGroup).change(1, x -> x - 4),
            "far from", noisy.change(1, x -> x + 3 * noisy.normal()));

    spoiled.forEach(
        (words, study) -> {
          Checked checked = study.check();
          assertThat(checked.named()).as(words).containsExactly("c2");
          assertThat(checked.text()).contains(words, "--exclude c2");
        });
  }

  @Test
  void twoSamplesAGroupAreEnoughForAGrossFailure() {
    assertThat(study(2).change(1, x -> 0).check().named()).containsExactly("c2");
    assertThat(study(2).change(1, x -> Math.pow(2, x)).check().named()).containsExactly("c2");
  }

  @Test
  void outliersDoNotHideEachOther() {
    SimulatedStudy study = study(8);
    IntStream.of(0, 1, 9).forEach(i -> study.change(i, x -> x + 1.5 * study.normal()));
    assertThat(study.check().named()).containsExactly("c1", "c2", "t2");

    study.design.excluded(List.of("c1", "c2", "t2"));
    assertThat(study.check().findings()).isEmpty();
  }

  @Test
  void namesAFailedLibrary() {
    Checked checked = study(4).toCounts(i -> i == 2 ? 0.01 : 1 + i % 3).check();

    assertThat(checked.named()).containsExactly("c3");
    assertThat(checked.text()).contains("very few counts", "--exclude c3");
  }

  @Test
  void aMergedRowIsExcludedByItsSamples() {
    SimulatedStudy study = runsOfMice(0.1).column("mouse", i -> "m" + i / 3);
    study.design.subject("mouse");
    Checked checked = study.changeAll(i -> x -> i < 3 ? x + 3 : x).check();

    assertThat(checked.named()).containsExactly("m0");
    assertThat(checked.text()).contains("--exclude c1,c2,c3");
  }

  @ParameterizedTest
  @EnumSource
  void namesTheSampleThatHoldsTheMissingValues(Analysis analysis) {
    SimulatedStudy study = study(6);
    study.analysis = analysis;
    Arrays.fill(study.values[3], 100, 160, Double.NaN);
    study.values[7][0] = Double.NaN;

    assertThat(study.check().kinds()).containsExactly(Kind.MISSING_VALUES);
    assertThat(study.check().text()).contains("c4 (30%)", "--exclude c4");
  }

  @Test
  void namesItWhereFeaturesAreDroppedHoweverFew() {
    SimulatedStudy study = study(6);
    study.analysis = Analysis.SCREEN;
    Arrays.fill(study.values[3], 0, 6, Double.NaN);
    assertThat(study.check().text()).contains("Of the 6 missing values, 6 are in c4");

    Arrays.fill(study.values[3], Double.NaN);
    assertThatThrownBy(study::check).hasMessageContaining("lack the most: c4 (200)");
  }

  @ParameterizedTest
  @CsvSource({"6, 3", "6, 10", "30, 2"})
  void namesTwoSamplesThatWereSwapped(int perGroup, double effect) {
    SimulatedStudy study =
        SimulatedStudy.withNoise(perGroup, 500, 1).addEffects(0.2, effect, false);
    Collections.swap(Arrays.asList(study.values), 0, perGroup);
    Checked checked = study.check();

    assertThat(checked.kinds()).containsExactly(Kind.OTHER_GROUP, Kind.OTHER_GROUP);
    assertThat(checked.text())
        .contains("c1 is labelled ctrl", "t1 is labelled drug", "--exclude t1");
  }

  @Test
  void zerosFarBelowTheValuesAreMissingOrWarnedOf() {
    SimulatedStudy study = study(6);
    study.changeAll(i -> x -> study.random.nextInt(20) == 0 ? 0 : Math.rint(Math.pow(2, x + 10)));
    assertThat(study.check().text()).contains("so they were taken as missing");

    study.options.put("transform", "log2");
    assertThat(study.check().text()).contains("--missing-values 0");

    study.options.put("missing-values", "0");
    assertThat(study.check().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "-9, -9",
    "-9.0, -9",
    "-1, -1",
    "-99, -99",
    "-999, -999",
    "999, 999",
    "9999, 9999",
    "99.9, 99.9"
  })
  void warnsOfACodeInATraitOrACovariate(String cell, String code) {
    SimulatedStudy study = study(6).column("bmi", i -> i % 7 == 1 ? cell : 19.5 + i);
    study.design.covariates(List.of("bmi"));
    assertThat(study.check().text())
        .contains("bmi is " + code + " for c2, t3", "--missing-values " + code);

    study.design.groups(List.of()).covariates(List.of()).traits(List.of("bmi"));
    assertThat(study.check().text()).contains("--missing-values " + code);

    study.options.put("missing-values", code);
    assertThat(study.check().text())
        .contains("Left out 2 samples")
        .doesNotContain("--missing-values");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1 0 1", "0 1 3 9", "-9 -6 0 4", "45 60 77 88 99", "200 640 999"})
  void realValuesAreNoCodes(String cells) {
    String[] values = cells.split(" ", -1);
    SimulatedStudy study = study(6).column("x", i -> values[i % values.length]);
    study.design.groups(List.of()).traits(List.of("x"));

    assertThat(study.check().text()).doesNotContain("code");
  }

  @ParameterizedTest
  @ValueSource(ints = {-999, 9999})
  void warnsOfACodeAmongTheValues(int code) {
    SimulatedStudy study = study(6);
    study.changeAll(i -> x -> study.random.nextInt(40) == 0 ? code : x);

    assertThat(study.check().text()).contains("--missing-values " + code).doesNotContain("guess");
  }

  @Test
  void warnsOfLabelsThatDifferInCaseOrSpaces() {
    List<String> sites = List.of("New York", "new york", "NewYork", "Oslo");
    SimulatedStudy study = study(12).column("site", i -> sites.get(i % 4));
    study.design.covariates(List.of("site"));

    assertThat(study.check().text()).contains("\"New York\" and \"new york\" and \"NewYork\"");
  }
}
