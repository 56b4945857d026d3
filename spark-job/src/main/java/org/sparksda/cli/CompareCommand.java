package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.base.SharingWorkers;
import org.sparksda.job.Cluster;
import org.sparksda.job.SparkWorkers;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.output.CompareResult;
import org.sparksda.output.ComparisonTables;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.TableCells;
import org.sparksda.report.CompareReport;
import org.sparksda.report.HtmlPage;
import org.sparksda.study.InputRequest;
import org.sparksda.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code sda compare}: one fit of each method, cut at each α. */
@Command(
    name = "compare",
    description = "Run several methods on one data set.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda compare --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --top-variance 0.1 --methods rsda,bh,pfa-a --alpha 0.05,0.1 --out out/compare"
    })
final class CompareCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private InputOptions input;
  @Mixin private RunOptions run;
  @Mixin private ComparisonFlags chosen;
  @Mixin private MethodFlags flags;

  @Override
  public void run() {
    List<Double> alphas = chosen.alphas();
    chosen.methods(flags.options()); // a usage error answers before Spark starts
    InputRequest request = input.request();
    Configuration hadoop = Cluster.hadoopConfiguration();
    try (Cluster cluster = new Cluster("compare", main.terminal()::warning)) {
      cluster.warmUp();
      try (ResultDirectory out =
          run.claim(hadoop, ComparisonTables.COUNTS, ComparisonTables.DISCOVERIES, HtmlPage.FILE)) {
        Stopwatch stopwatch = new Stopwatch();
        Study study = stopwatch.read(() -> Study.load(request, hadoop));
        CompareResult comparison = compare(study, alphas, cluster, stopwatch);
        out.write(ComparisonTables.COUNTS, file -> ComparisonTables.writeCounts(file, comparison));
        out.write(
            ComparisonTables.DISCOVERIES,
            file -> ComparisonTables.writeDiscoveries(file, comparison));
        CompareReport.of(main.arguments(), comparison).writeTo(out);
        out.publish(comparison.toJson().put("seconds", stopwatch.seconds()));
        print(comparison, out);
      }
    }
  }

  private CompareResult compare(
      Study study, List<Double> alphas, Cluster cluster, Stopwatch stopwatch) {
    Terminal terminal = main.terminal();
    List<Method> methods = chosen.methods(flags.options(study));
    methods.forEach(method -> method.check(study.dataset().design(), study.dataset().features()));
    List<String> warnings = new ArrayList<>(study.warnings());
    warnings.addAll(chosen.idleOptions(flags.options(), study));
    study.notices().forEach(terminal::notice);
    warnings.forEach(terminal::warning);

    SharingWorkers workers =
        new SharingWorkers(new SparkWorkers(cluster.spark(), terminal.progress()));
    List<CompareResult.Run> runs = new ArrayList<>();
    for (Method method : methods) {
      terminal.notice(
          "Method " + (runs.size() + 1) + " of " + methods.size() + ": " + method.name());
      long start = workers.nanoTime();
      List<Findings> findings =
          stopwatch.compute(() -> method.analyse(study.dataset(), alphas, flags.seed, workers));
      double seconds = Math.round((workers.nanoTime() - start) / 1e6) / 1e3;
      CompareResult.Run done = new CompareResult.Run(method.name(), findings, seconds);
      done.warnings().forEach(terminal::warning);
      warnings.addAll(done.warnings());
      runs.add(done);
    }
    return new CompareResult(study, flags.seed, alphas, runs, warnings);
  }

  private void print(CompareResult comparison, ResultDirectory out) {
    Terminal terminal = main.terminal();
    Study study = comparison.study();
    terminal.print("Compared:    %s", study.comparison());
    terminal.print(
        "Tested:      %,d of %,d features", study.dataset().features(), study.features().size());
    terminal.print("%nDiscoveries at each false discovery rate:%n");
    List<List<String>> table = new ArrayList<>();
    table.add(
        line("method", comparison.alphas().stream().map(a -> TableCells.number(a, 6)).toList()));
    for (CompareResult.Run done : comparison.runs()) {
      table.add(line(done.method(), done.counts().stream().map(String::valueOf).toList()));
    }
    terminal.table(table);
    terminal.print("%nA longer list is better only if its method holds the rate on your data.");
    terminal.print("Which method found what is in %s.", out.pathOf(ComparisonTables.DISCOVERIES));
    terminal.print("The report is %s.", out.pathOf(HtmlPage.FILE));
  }

  private static List<String> line(String first, List<String> others) {
    List<String> line = new ArrayList<>(List.of(first));
    line.addAll(others);
    return line;
  }
}
