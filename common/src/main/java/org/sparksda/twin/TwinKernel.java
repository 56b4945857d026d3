package org.sparksda.twin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.AdjustedEffects;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.Ranking;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.PrecisionEstimator;

/**
 * Whole-sample SDA in one block, for one contrast. Each replication sets every feature's effect z
 * against a null twin e, and W is positive where the effect has the stronger evidence.
 *
 * <p>Exchanging z and e negates W and changes nothing else. So every step may see z + e and the
 * rest of the residuals, or z and e alike, but never one of them alone.
 */
public final class TwinKernel implements Kernel {
  private final ModelFit model;
  private final TwinPrecision.Source source;
  private final Map<String, Number> tuning;
  private final Design design;
  private final long seed;

  /** Found on first use in each JVM, so that a contrast costs no memory until its turn. */
  private transient @Nullable Prepared prepared;

  /** What the contrast's twins share. */
  private record Prepared(
      ContrastFit fit,
      StratifiedTwins twins,
      List<String> warnings,
      Function<Rest, TwinPrecision> estimator) {}

  TwinKernel(
      ModelFit model,
      TwinPrecision.Source source,
      Map<String, Number> tuning,
      Design design,
      long seed) {
    this.model = model;
    this.source = source;
    this.tuning = tuning;
    this.design = design;
    this.seed = seed;
  }

  /** Fits the block's model and chooses the shape of Ω, once, and gives each contrast a kernel. */
  public static List<Kernel> of(
      StudyMatrix block,
      List<Design> contrasts,
      PrecisionEstimator estimator,
      long seed,
      Workers workers) {
    if (!contrasts.stream().map(Design::model).allMatch(block.design().model()::equals)) {
      throw new IllegalArgumentException("The contrasts must share the data's linear model");
    }
    ModelFit model = ModelFit.of(block);
    PrecisionEstimator tuned = estimator.tuned(block, seed, workers);
    TwinPrecision.Source source = TwinPrecision.sourceOf(tuned, block, model, workers);
    return contrasts.stream()
        .<Kernel>map(design -> new TwinKernel(model, source, tuned.tuning(), design, seed))
        .toList();
  }

  @Override
  public Map<String, Number> tuning() {
    return tuning;
  }

  @Override
  public Ranking rank(int replication) {
    return model.size() == 0 ? nothing() : rank(prepared().twins.draw(replication));
  }

  Ranking rank(TwinSampler.Draw draw) {
    Prepared shared = prepared();
    NullTwin twin = NullTwin.of(shared.fit, draw);
    EffectPair pair = twin.pair();
    boolean[] playing = twin.playing();
    if (Indices.where(playing.length, j -> playing[j]).length == 0) {
      return nothing();
    }
    ModeratedVariances variances = ModeratedVariances.of(twin.rest());
    TwinPrecision precision = shared.estimator.apply(twin.rest());
    ScreenFit screen =
        TwinScreen.select(precision.omega(), pair.screeningPart(), variances, playing);
    AdjustedEvidence adjusted = AdjustedEvidence.on(screen.support(), precision, pair, playing);
    EvidenceMixture mixture =
        new EvidenceMixture(NormalScores.own(pair, variances), adjusted, playing);

    List<String> warnings = new ArrayList<>(shared.warnings);
    warnings.addAll(precision.warnings());
    warnings.addAll(screen.warnings());
    Ranking own = Ranking.of(mixture.statistics(model.size()));
    return new Ranking(
        inBlock(own.features()),
        own.statistics(),
        List.copyOf(warnings),
        inDataUnits(adjusted, playing, mixture.adjustedShare()));
  }

  private AdjustedEffects inDataUnits(AdjustedEvidence adjusted, boolean[] playing, double share) {
    int[] support = adjusted.support();
    int[] places = Indices.where(support.length, k -> playing[support[k]]);
    int[] features = Arrays.stream(places).map(k -> support[k]).toArray();
    double[] effects = Vectors.gather(adjusted.estimates(), places);
    double[] units = prepared().fit.unscaledErrors();
    Arrays.setAll(effects, k -> effects[k] * units[features[k]]);
    return new AdjustedEffects(inBlock(features), effects, share, model.size());
  }

  private int[] inBlock(int[] features) {
    return Arrays.stream(features).map(j -> model.features()[j]).toArray();
  }

  private static Ranking nothing() {
    return Ranking.of(new double[0]);
  }

  private synchronized Prepared prepared() {
    if (prepared == null) {
      ContrastFit fit = ContrastFit.of(model, design);
      TwinChoice choice = TwinChoice.of(model, design);
      StratifiedTwins twins = new StratifiedTwins(model, design, choice.sampler(), seed);
      prepared = new Prepared(fit, twins, choice.warnings(), source.forContrast(fit, design));
    }
    return prepared;
  }
}
