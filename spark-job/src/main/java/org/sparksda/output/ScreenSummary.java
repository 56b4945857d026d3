package org.sparksda.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.filter.Vote;
import org.sparksda.method.Findings;
import org.sparksda.study.Study;

/**
 * What a run of {@code screen} came to, apart from its rows.
 *
 * @param comparison what was compared, in words
 * @param splits absent for a method that does not split
 * @param settings every option, resolved
 */
public record ScreenSummary(
    String method,
    double alpha,
    long seed,
    String comparison,
    int samples,
    long features,
    long tested,
    long discoveries,
    @Nullable Splits splits,
    Map<String, Object> settings,
    List<String> warnings) {
  /**
   * How the splits agreed.
   *
   * @param best the overlap argmax, counted from 1
   * @param stability the Jaccard index of the even and the odd splits' votes; NaN for one split
   */
  public record Splits(int count, int best, double stability) {
    public static @Nullable Splits of(Findings findings) {
      Vote vote = findings.vote();
      return vote == null
          ? null
          : new Splits(vote.splits(), vote.bestSplit() + 1, vote.stability());
    }
  }

  public static ScreenSummary of(String method, long seed, Study study, Findings findings) {
    Map<String, Object> settings = new LinkedHashMap<>(study.settings());
    settings.put("method", method);
    settings.put("alpha", findings.alpha());
    settings.put("seed", seed);
    settings.putAll(findings.settings());
    List<String> warnings = new ArrayList<>(study.warnings());
    warnings.addAll(findings.warnings());
    return new ScreenSummary(
        method,
        findings.alpha(),
        seed,
        study.comparison(),
        study.samples(),
        study.features().size(),
        study.dataset().features(),
        findings.discoveries().length,
        Splits.of(findings),
        settings,
        warnings);
  }

  /** With more settings and warnings. */
  public ScreenSummary plus(Map<String, Object> moreSettings, List<String> moreWarnings) {
    Map<String, Object> allSettings = new LinkedHashMap<>(settings);
    allSettings.putAll(moreSettings);
    List<String> allWarnings = new ArrayList<>(warnings);
    allWarnings.addAll(moreWarnings);
    return new ScreenSummary(
        method,
        alpha,
        seed,
        comparison,
        samples,
        features,
        tested,
        discoveries,
        splits,
        allSettings,
        allWarnings);
  }

  /** This summary, with the input's settings before its own. */
  public ScreenSummary after(Map<String, Object> ofInput) {
    Map<String, Object> all = new LinkedHashMap<>(ofInput);
    all.putAll(settings);
    return new ScreenSummary(
        method,
        alpha,
        seed,
        comparison,
        samples,
        features,
        tested,
        discoveries,
        splits,
        all,
        warnings);
  }

  public SummaryJson toJson() {
    return new SummaryJson("screen")
        .put("method", method)
        .put("alpha", alpha)
        .put("seed", seed)
        .put("comparison", comparison)
        .put("samples", samples)
        .put("features", features)
        .put("tested", tested)
        .put("discoveries", discoveries)
        .put("splits", splits == null ? null : splits.count)
        .put("best_split", splits == null ? null : splits.best)
        .put("stability", splits == null ? null : splits.stability)
        .put("settings", settings)
        .put("warnings", warnings);
  }
}
