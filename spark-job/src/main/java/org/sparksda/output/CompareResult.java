package org.sparksda.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.method.Findings;
import org.sparksda.screen.PreparedData;

/**
 * What a run of {@code compare} came to.
 *
 * @param alphas ascending
 * @param warnings the input's, the options' and the methods'
 */
public record CompareResult(
    PreparedData study, long seed, List<Double> alphas, List<Run> runs, List<String> warnings) {
  /** One method's findings at each α. */
  public record Run(String method, List<Findings> findings, double seconds) {
    public List<Integer> counts() {
      return findings.stream().map(found -> found.discoveries().length).toList();
    }

    /** Each once, and led by the method's name. */
    public List<String> warnings() {
      return findings.stream()
          .flatMap(found -> found.warnings().stream())
          .distinct()
          .map(warning -> method + ": " + warning)
          .toList();
    }
  }

  private record MethodSummary(String method, double seconds, List<LevelSummary> results) {}

  private record LevelSummary(double alpha, int discoveries, Map<String, Object> settings) {}

  public List<String> methods() {
    return runs.stream().map(Run::method).toList();
  }

  public SummaryJson toJson() {
    Map<String, Object> settings = new LinkedHashMap<>(study.settings());
    settings.put("methods", methods());
    settings.put("alpha", alphas);
    settings.put("seed", seed);
    return new SummaryJson("compare")
        .put("alpha", alphas)
        .put("seed", seed)
        .put("comparison", study.comparison())
        .put("samples", study.samples())
        .put("features", study.features().size())
        .put("tested", study.dataset().features())
        .put("methods", runs.stream().map(CompareResult::summaryOf).toList())
        .put("settings", settings)
        .put("warnings", warnings);
  }

  private static MethodSummary summaryOf(Run run) {
    List<LevelSummary> results =
        run.findings.stream()
            .map(at -> new LevelSummary(at.alpha(), at.discoveries().length, at.settings()))
            .toList();
    return new MethodSummary(run.method, run.seconds, results);
  }
}
