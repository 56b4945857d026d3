package org.sparksda.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.design.StudyMatrix;
import org.sparksda.job.Cluster;
import org.sparksda.method.Method;
import org.sparksda.output.SummaryJson;
import org.sparksda.simulate.Calibration;
import org.sparksda.simulate.Experiment;
import org.sparksda.study.InputRequest;
import org.sparksda.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code sda calibrate}: a study whose replications come from the user's own residuals. */
@Command(
    name = "calibrate",
    description = "Check that methods hold their error rate on data like yours.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda calibrate --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --top-variance 0.1 --methods rsda,sda,bh --out out/calibrate"
    })
final class CalibrateCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private InputOptions input;
  @Mixin private StudyRunner runner;

  @Option(
      names = "--signals",
      paramLabel = "K",
      description =
          "How many of your strongest effects to plant; 0 is a pure permutation check. Default: as"
              + " many as BH finds, and at least 10.")
  private @Nullable Integer signals;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "How many data sets to make. Default: 50.")
  private int replications = 50;

  @Mixin private ComparisonFlags chosen;
  @Mixin private MethodFlags flags;

  @Override
  public Integer call() {
    List<Double> alphas = chosen.alphas();
    checkUsage();
    InputRequest request = input.request();
    Stopwatch stopwatch = new Stopwatch();
    Study study = stopwatch.read(() -> Study.load(request, Cluster.hadoopConfiguration()));
    StudyMatrix data = study.dataset();
    List<Method> methods = chosen.methods(flags.options(study));
    methods.forEach(method -> method.check(data.design(), data.features()));
    int planted =
        signals != null ? signals : Calibration.defaultSignals(data, alphas.get(alphas.size() - 1));
    Experiment experiment =
        new Calibration(data, planted, flags.seed, flags.options(study))
            .experiment(chosen.names(), alphas, replications);

    Terminal terminal = main.terminal();
    List<String> warnings = new ArrayList<>(study.warnings());
    warnings.addAll(chosen.idleOptions(flags.options(), study));
    study.notices().forEach(terminal::notice);
    warnings.forEach(terminal::warning);
    Map<String, Object> settings = new LinkedHashMap<>(study.settings());
    settings.putAll(flags.options().settings());
    SummaryJson summary =
        new SummaryJson("calibrate")
            .put("comparison", study.comparison())
            .put("samples", study.samples())
            .put("features", study.features().size())
            .put("tested", data.features())
            .put("signals", planted)
            .put("alpha", alphas)
            .put("settings", settings);
    return runner.run(
        experiment,
        summary,
        warnings,
        stopwatch,
        main,
        new CalibrationPresenter(study, experiment, planted));
  }

  /** What can be refused without reading the data. */
  private void checkUsage() {
    chosen.methods(flags.options());
    Experiment.checkReplications(replications);
    if (signals != null && signals < 0) {
      throw InputException.of("--signals is %d, but must be 0 or more.", signals);
    }
  }
}
