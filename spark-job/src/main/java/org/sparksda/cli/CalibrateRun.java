package org.sparksda.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.job.Cluster;
import org.sparksda.method.MethodOptions;
import org.sparksda.output.SummaryJson;
import org.sparksda.prepare.MethodKinds;
import org.sparksda.screen.PreparedData;
import org.sparksda.simulate.Calibration;
import org.sparksda.simulate.Experiment;

/**
 * One run of {@code calibrate}: a study whose replications come from the user's own residuals.
 *
 * @param signals how many effects to plant; null leaves that to the data
 */
record CalibrateRun(
    StudyFlags study,
    ComparisonFlags chosen,
    @Nullable Integer signals,
    int replications,
    StudyRunner runner,
    Main main) {

  /** Returns the exit status. */
  int execute() {
    List<Double> alphas = chosen.alphas();
    MethodOptions options = study.method.options();
    MethodKinds kinds = MethodKinds.of(chosen.methods(options));
    Experiment.checkReplications(replications);
    if (signals != null && signals < 0) {
      throw InputException.of("--signals is %d, but must be 0 or more.", signals);
    }

    Stopwatch stopwatch = new Stopwatch();
    PreparedData data = stopwatch.read(() -> study.prepare(kinds, Cluster.hadoopConfiguration()));
    int planted =
        signals != null
            ? signals
            : Calibration.defaultSignals(data.dataset(), alphas.get(alphas.size() - 1));
    Experiment experiment =
        new Calibration(data.dataset(), planted, study.method.seed, data.complete(options))
            .experiment(chosen.names(), alphas, replications);
    chosen.accept(data, options, main.terminal());

    Map<String, Object> settings = new LinkedHashMap<>(data.settings());
    settings.putAll(options.settings());
    SummaryJson summary =
        new SummaryJson("calibrate")
            .put("comparison", data.comparison())
            .put("samples", data.samples())
            .put("features", data.features().size())
            .put("tested", data.dataset().features())
            .put("signals", planted)
            .put("alpha", alphas)
            .put("settings", settings);
    return runner.run(
        experiment,
        summary,
        data.warnings(),
        stopwatch,
        main,
        new CalibrationPresenter(data, experiment, planted));
  }
}
