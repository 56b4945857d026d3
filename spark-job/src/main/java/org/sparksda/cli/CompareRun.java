package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
import org.sparksda.prepare.MethodKinds;
import org.sparksda.report.CompareReport;
import org.sparksda.report.HtmlPage;
import org.sparksda.screen.PreparedData;

/** One run of {@code compare}: one fit of each method, cut at each α. */
record CompareRun(StudyFlags study, ComparisonFlags chosen, RunOptions run, Main main) {

  void execute() {
    List<Double> alphas = chosen.alphas();
    MethodKinds kinds =
        MethodKinds.of(
            chosen.methods(study.method.options())); // a usage error answers before Spark starts
    Configuration hadoop = Cluster.hadoopConfiguration();
    try (Cluster cluster = new Cluster("compare", main.terminal()::warning)) {
      cluster.warmUp();
      try (ResultDirectory out =
          run.claim(hadoop, ComparisonTables.COUNTS, ComparisonTables.DISCOVERIES, HtmlPage.FILE)) {
        Stopwatch stopwatch = new Stopwatch();
        PreparedData data = stopwatch.read(() -> study.prepare(kinds, hadoop));
        CompareResult result = compare(data, alphas, cluster, stopwatch);
        out.write(ComparisonTables.COUNTS, file -> ComparisonTables.writeCounts(file, result));
        out.write(
            ComparisonTables.DISCOVERIES, file -> ComparisonTables.writeDiscoveries(file, result));
        CompareReport.of(main.arguments(), result).writeTo(out);
        out.publish(result.toJson().put("seconds", stopwatch.seconds()));
        print(result, out);
      }
    }
  }

  private CompareResult compare(
      PreparedData data, List<Double> alphas, Cluster cluster, Stopwatch stopwatch) {
    Terminal terminal = main.terminal();
    List<Method> methods = chosen.accept(data, study.method.options(), terminal);
    SharingWorkers workers =
        new SharingWorkers(new SparkWorkers(cluster.spark(), terminal.progress()));
    List<CompareResult.Run> runs = new ArrayList<>();
    for (Method method : methods) {
      terminal.notice(
          "Method " + (runs.size() + 1) + " of " + methods.size() + ": " + method.name());
      long start = workers.nanoTime();
      List<Findings> findings =
          stopwatch.compute(
              () -> method.analyse(data.dataset(), alphas, study.method.seed, workers));
      double seconds = Math.round((workers.nanoTime() - start) / 1e6) / 1e3;
      CompareResult.Run done = new CompareResult.Run(method.name(), findings, seconds);
      done.warnings().forEach(warning -> data.notes().warn("%s", warning));
      terminal.show(data.notes());
      runs.add(done);
    }
    return new CompareResult(data, study.method.seed, alphas, runs, data.warnings());
  }

  private void print(CompareResult result, ResultDirectory out) {
    Terminal terminal = main.terminal();
    PreparedData data = result.study();
    terminal.print("Compared:    %s", data.comparison());
    terminal.print(
        "Tested:      %,d of %,d features", data.dataset().features(), data.features().size());
    terminal.print("%nDiscoveries at each false discovery rate:%n");
    List<List<String>> table = new ArrayList<>();
    table.add(line("method", result.alphas().stream().map(alpha -> TableCells.number(alpha, 6))));
    result
        .runs()
        .forEach(
            done -> table.add(line(done.method(), done.counts().stream().map(String::valueOf))));
    terminal.table(table);
    terminal.print("%nA longer list is better only if its method holds the rate on your data.");
    terminal.print("Which method found what is in %s.", out.pathOf(ComparisonTables.DISCOVERIES));
    terminal.print("The report is %s.", out.pathOf(HtmlPage.FILE));
  }

  private static List<String> line(String first, Stream<String> others) {
    return Stream.concat(Stream.of(first), others).toList();
  }
}
