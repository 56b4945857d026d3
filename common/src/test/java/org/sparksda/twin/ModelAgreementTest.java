package org.sparksda.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.base.Words;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Vectors;

/** One twin with given signs, against the numbers of our slow Python model. */
class ModelAgreementTest {
  private static final double CLOSE = 1e-5;

  @ParameterizedTest
  @EnumSource
  void eachStepAgrees(TwinExample example) {
    Function<String, double[]> model = columnsOf(example);
    StudyMatrix data = example.data();
    ContrastFit fit = ContrastFit.of(ModelFit.of(data), data.design());

    NullTwin twin = NullTwin.of(fit, example.draw());
    EffectPair pair = twin.pair();
    assertThat(pair.effect()).containsExactly(model.apply("z"), within(CLOSE));
    assertThat(pair.twin()).containsExactly(model.apply("e"), within(CLOSE));

    ModeratedVariances variances = ModeratedVariances.of(twin.rest());
    assertThat(variances.variances()).containsExactly(model.apply("variance"), within(CLOSE));
    assertThat(variances.degreesOfFreedom()).containsExactly(model.apply("nu"), within(CLOSE));

    EffectPair own = NormalScores.own(pair, variances);
    assertThat(own.effect()).containsExactly(model.apply("own_z"), within(CLOSE));
    assertThat(own.twin()).containsExactly(model.apply("own_e"), within(CLOSE));

    TwinPrecision precision =
        TwinExample.autoFor(data).forContrast(fit, data.design()).apply(twin.rest());
    assertThat(precision.omega().times(pair.effect()))
        .containsExactly(model.apply("omega_z"), within(CLOSE));

    double[] chosen = model.apply("chosen");
    int[] support = Indices.where(chosen.length, j -> chosen[j] == 1);
    assertThat(
            TwinScreen.select(precision.omega(), pair.screeningPart(), variances, twin.playing())
                .support())
        .isEqualTo(support);

    AdjustedEvidence adjusted = AdjustedEvidence.on(support, precision, pair, twin.playing());
    assertThat(adjusted.scores().effect())
        .containsExactly(Vectors.gather(model.apply("adjusted_z"), support), within(CLOSE));
    assertThat(adjusted.scores().twin())
        .containsExactly(Vectors.gather(model.apply("adjusted_e"), support), within(CLOSE));

    assertThat(new EvidenceMixture(own, adjusted, twin.playing()).statistics(chosen.length))
        .containsExactly(model.apply("w"), within(CLOSE));
  }

  /** The model scales the features anew for each twin's factors. That hardly moves W. */
  @ParameterizedTest
  @EnumSource
  void theKernelGivesTheModelsStatistics(TwinExample example) {
    StudyMatrix data = example.data();
    TwinKernel kernel =
        new TwinKernel(ModelFit.of(data), TwinExample.autoFor(data), Map.of(), data.design(), 1);

    double[] w = kernel.rank(example.draw()).toArray(data.features());

    assertThat(w).containsExactly(columnsOf(example).apply("w"), within(CLOSE));
    double[] unchanged = columnsOf(example).apply("w_unchanged");
    double cosine =
        Vectors.dot(w, unchanged)
            / Math.sqrt(Vectors.dot(w, w) * Vectors.dot(unchanged, unchanged));
    assertThat(cosine).isGreaterThan(0.99);
  }

  private static Function<String, double[]> columnsOf(TwinExample example) {
    return column -> Golden.column("twin-" + Words.of(example) + ".csv", column);
  }
}
