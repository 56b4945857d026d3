package org.sparksda.bench;

import static org.sparksda.bench.Designs.groups;
import static org.sparksda.bench.Designs.indicator;
import static org.sparksda.bench.Designs.twoGroups;
import static org.sparksda.bench.Designs.variable;
import static org.sparksda.bench.Designs.withinSubjects;
import static org.sparksda.bench.LevelSetting.FEATURES;
import static org.sparksda.bench.LevelSetting.USUAL;
import static org.sparksda.simulation.ErrorLaw.EXPONENTIAL;
import static org.sparksda.simulation.ErrorLaw.NORMAL;
import static org.sparksda.simulation.ErrorLaw.T3;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.method.MethodOption;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.simulation.ErrorLaw;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.SimulatedData;
import org.sparksda.simulation.Structure;

/** The settings in which the level of {@code wsda} is tried, from the paper's to hostile ones. */
public final class LevelSettings {
  private static final Design TWENTY_EACH = twoGroups(20, 20);

  private LevelSettings() {}

  public static List<LevelSetting> all() {
    return Stream.of(ofThePaper(), hardEffects(), hardNoise(), fewSamples(), designs())
        .flatMap(List::stream)
        .toList();
  }

  /** One sample of 90, from the paper's generator. */
  private static List<LevelSetting> ofThePaper() {
    Signals weak = Signals.of(0.1, 0.2);
    Signals stronger = Signals.of(0.1, 0.3);
    Generator known = Generators.of(Scenario.of(90, FEATURES, Structure.AR, 0.8, weak));
    return List.of(
        generated("AR(0.8), size 0.2", Structure.AR, 0.8, NORMAL, weak),
        generated("AR(0.8), size 0.2, known Ω", Structure.AR, 0.8, NORMAL, weak)
            .with(USUAL.withKnown(KnownPrecision.shared(known.precision()))),
        generated("compound symmetry 0.8, t3 errors, size 0.2", Structure.CS, 0.8, T3, weak),
        generated(
            "AR(0.5), three signals of size 0.45", Structure.AR, 0.5, NORMAL, Signals.of(3, 0.45)),
        generated(
            "sparse covariance, skewed, size 0.3", Structure.SPARSE, 0, EXPONENTIAL, stronger),
        generated("independent, skewed, size 0.3", Structure.AR, 0, EXPONENTIAL, stronger),
        generated(
            "AR(0.8), two runs of 25 signals",
            Structure.AR,
            0.8,
            NORMAL,
            new Signals(50, 0.3, 0, 25)),
        new LevelSetting(
            "AR(0.3), 12 with twice the spread against 48", USUAL, LevelSettings::unequalSpreads));
  }

  private static List<LevelSetting> hardEffects() {
    return List.of(
        LevelSetting.of("20 against 20", TWENTY_EACH, LevelSettings::asItIs),
        LevelSetting.of(
            "half of the features changed",
            TWENTY_EACH,
            NORMAL,
            FEATURES,
            0.5,
            LevelSettings::asItIs),
        LevelSetting.of("all changes one way", TWENTY_EACH, eachEffect(Math::abs)),
        LevelSetting.of("weak effects", TWENTY_EACH, eachEffect(effect -> 0.6 * effect)),
        LevelSetting.of("effects along a factor", TWENTY_EACH, LevelSettings::alongTheFactor),
        LevelSetting.of(
            "40% up, and a factor that raises all",
            TWENTY_EACH,
            NORMAL,
            FEATURES,
            0.4,
            eachEffect(Math::abs).andThen(Distortions.sharedLevel(1))),
        LevelSetting.of(
            "80% up, and a factor that raises all",
            TWENTY_EACH,
            NORMAL,
            FEATURES,
            0.8,
            eachEffect(Math::abs).andThen(Distortions.sharedLevel(1))),
        LevelSetting.of("20 features", TWENTY_EACH, NORMAL, 20, 0.2, LevelSettings::asItIs),
        LevelSetting.of("blocks of 50 features", TWENTY_EACH, LevelSettings::asItIs)
            .with(USUAL.with(MethodOption.BLOCKS, "50")));
  }

  private static List<LevelSetting> hardNoise() {
    DoubleUnaryOperator spikes = x -> x > 1.2 ? 5 + x : 0;
    return List.of(
        LevelSetting.of("one outlying sample", TWENTY_EACH, study -> study.widen(0, 1, 5)),
        LevelSetting.of("t3 errors, 8 against 8", twoGroups(8, 8), T3, LevelSettings::asItIs),
        LevelSetting.of(
            "skewed errors, 8 against 32", twoGroups(8, 32), EXPONENTIAL, LevelSettings::asItIs),
        LevelSetting.of("few large values among zeros", TWENTY_EACH, Distortions.eachValue(spikes)),
        LevelSetting.of(
            "among zeros, 16 against 24", twoGroups(16, 24), Distortions.eachValue(spikes)),
        LevelSetting.of(
            "among zeros, 8 against 32", twoGroups(8, 32), Distortions.eachValue(spikes)),
        LevelSetting.of("exact copies in fives", TWENTY_EACH, Distortions.copies(5, 0)),
        LevelSetting.of("near copies in fives", TWENTY_EACH, Distortions.copies(5, 0.05)),
        LevelSetting.of("15% missing", TWENTY_EACH, Distortions.holes(x -> 0.15)),
        LevelSetting.of(
            "low values missing, 8 against 8",
            twoGroups(8, 8),
            Distortions.holes(x -> x < -0.3 ? 0.8 : 0.05)),
        LevelSetting.of("counts, 6 against 6", twoGroups(6, 6), Distortions.counts(5, 2000)),
        LevelSetting.of("low counts, 8 against 24", twoGroups(8, 24), Distortions.counts(3, 50)));
  }

  private static List<LevelSetting> fewSamples() {
    return List.of(
        LevelSetting.of("5 against 5", twoGroups(5, 5), LevelSettings::asItIs),
        LevelSetting.of("7 against 7", twoGroups(7, 7), LevelSettings::asItIs),
        LevelSetting.of("10 against 10", twoGroups(10, 10), LevelSettings::asItIs),
        LevelSetting.of(
            "6 against 6, a hidden batch of 3", twoGroups(6, 6), Distortions.hiddenBatch(3, 1.5)),
        LevelSetting.of("6 against 6, 40% missing", twoGroups(6, 6), Distortions.holes(x -> 0.4)),
        LevelSetting.of(
            "5 with an outlying sample against 15",
            twoGroups(5, 15),
            study -> study.widen(0, 1, 3)),
        LevelSetting.of("4 against 36", twoGroups(4, 36), LevelSettings::asItIs),
        LevelSetting.of(
            "4 against 36, skewed errors", twoGroups(4, 36), EXPONENTIAL, LevelSettings::asItIs),
        LevelSetting.of(
            "4 with twice the spread against 36", twoGroups(4, 36), study -> study.widen(0, 4, 2)),
        LevelSetting.of("3 against 12", twoGroups(3, 12), LevelSettings::asItIs),
        LevelSetting.of("2 against 40", twoGroups(2, 40), LevelSettings::asItIs),
        LevelSetting.of("1 against 20", twoGroups(1, 20), LevelSettings::asItIs));
  }

  private static List<LevelSetting> designs() {
    double[] age = variable(40, "age");
    double[] older = indicator(40, i -> i < 20);
    Vectors.add(older, 0.7, age);
    double[] dose = Arrays.stream(variable(40, "dose")).map(x -> Math.exp(1.5 * x)).toArray();
    return List.of(
        LevelSetting.of(
            "a covariate that follows the groups",
            twoGroups(20, 20, older),
            study -> study.addTerm(older, 5)),
        LevelSetting.of(
            "a trait and a covariate",
            Design.trait(variable(40, "trait"), new double[][] {age}),
            study -> study.addTerm(age, 5)),
        LevelSetting.of(
            "a trait with a few extreme values",
            Design.trait(dose, new double[0][]),
            LevelSettings::asItIs),
        LevelSetting.of(
            "an interaction, large main effects",
            groups(4, 8, 1, -1, -1, 1),
            LevelSettings::mainEffects),
        LevelSetting.of(
            "a third group far away",
            groups(3, 10, 1, -1),
            study -> study.addTerm(indicator(30, i -> i >= 20), 10)),
        LevelSetting.of(
            "a third group with twice the spread",
            groups(3, 10, 1, -1),
            study -> study.widen(20, 30, 2)),
        LevelSetting.of("two of five groups of 3", groups(5, 3, 1, -1), LevelSettings::asItIs),
        LevelSetting.of("two of ten groups of 2", groups(10, 2, 1, -1), LevelSettings::asItIs),
        LevelSetting.of(
            "20 pairs and a covariate",
            withinSubjects(20, 2, age),
            Distortions.subjects(20).andThen(study -> study.addTerm(age, 5))),
        LevelSetting.of("9 pairs", withinSubjects(9, 2), Distortions.subjects(9)),
        LevelSetting.of(
            "4 subjects in 4 conditions", withinSubjects(4, 4), Distortions.subjects(4)));
  }

  private static LevelSetting generated(
      String name, Structure structure, double rho, ErrorLaw errors, Signals signals) {
    return new LevelSetting(
        name,
        USUAL,
        (seed, withEffects) -> {
          Signals drawn = withEffects ? signals : Signals.none();
          return Generators.draw(
              new Scenario(90, FEATURES, structure, rho, errors, drawn, 1), seed);
        });
  }

  private static void asItIs(SyntheticStudy study) {}

  /** A tenth of the features have an effect of about 1.8. */
  private static SimulatedData unequalSpreads(long seed, boolean withEffects) {
    Signals signals = withEffects ? Signals.of(0.1, 1.8) : Signals.none();
    SimulatedData drawn =
        Generators.draw(Scenario.of(60, FEATURES, Structure.AR, 0.3, signals), seed);
    Matrix values = drawn.data().values();
    for (int j = 0; j < FEATURES; j++) {
      for (int i = 0; i < values.rows(); i++) {
        double error = values.get(i, j) - drawn.effects()[j];
        values.set(i, j, i < 12 ? drawn.effects()[j] + 2 * error : error);
      }
    }
    return new SimulatedData(new StudyMatrix(values, twoGroups(12, 48)), drawn.effects(), seed);
  }

  private static Consumer<SyntheticStudy> eachEffect(DoubleUnaryOperator change) {
    return study -> Arrays.setAll(study.effects, j -> change.applyAsDouble(study.effects[j]));
  }

  /** The effects move to the features that load most on a factor, and take their signs. */
  private static void alongTheFactor(SyntheticStudy study) {
    double[] sizes = Arrays.stream(study.effects).map(Math::abs).sorted().toArray();
    int[] order = Indices.ascending(Arrays.stream(study.loadings).map(Math::abs).toArray());
    for (int rank = 0; rank < order.length; rank++) {
      study.effects[order[rank]] = Math.copySign(sizes[rank], study.loadings[order[rank]]);
    }
  }

  private static void mainEffects(SyntheticStudy study) {
    study.addTerm(indicator(32, i -> i < 16), 10);
    study.addTerm(indicator(32, i -> i / 8 % 2 == 0), 10);
  }
}
