package org.sparksda.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.bench.LevelSetting.ALPHA;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.SimulatedData;

/** A few of the benchmark's settings, with few replications. */
class LevelTest {
  private static final int REPLICATIONS = 25;
  private static final String COVARIATE = "a covariate that follows the groups";

  @ParameterizedTest
  @ValueSource(
      strings = {
        COVARIATE,
        "a trait and a covariate",
        "an interaction, large main effects",
        "a third group far away",
        "20 pairs and a covariate",
        "counts, 6 against 6"
      })
  void holdsTheLevelWithAtLeastLimmasPower(String name) {
    Performance ours = named(name).run("wsda", true, REPLICATIONS);

    assertThat(ours.fdr()).isLessThan(ALPHA + 2 * ours.fdrError());
    assertThat(ours.power()).isGreaterThan(named(name).run("limma", true, REPLICATIONS).power());
  }

  @Test
  void losesTheLevelIfTheNuisanceIsLeftOutOfTheModel() {
    LevelSetting.Source source = named(COVARIATE).source();
    LevelSetting unadjusted =
        new LevelSetting(
            COVARIATE,
            LevelSetting.USUAL,
            (seed, withEffects) -> {
              SimulatedData drawn = source.draw(seed, withEffects);
              return new SimulatedData(
                  drawn.data().withDesign(Designs.twoGroups(20, 20)), drawn.effects(), seed);
            });

    assertThat(unadjusted.run("wsda", true, 3).fdr()).isGreaterThan(0.5);
  }

  /** Signs alone gave a list in over a quarter of these runs. */
  @Test
  void twoSamplesAGroupSeldomGiveAListWithoutEffects() {
    Performance ours = named("two of ten groups of 2").run("wsda", false, 60);

    assertThat(ours.fdr()).isLessThan(ALPHA + 2 * Math.sqrt(ALPHA * (1 - ALPHA) / 60));
  }

  private static LevelSetting named(String name) {
    return LevelSettings.all().stream()
        .filter(setting -> setting.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
