package org.sparksda.cli;

import static org.sparksda.cli.StudyPresenter.estimate;
import static org.sparksda.cli.StudyPresenter.share;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparksda.output.TableCells;
import org.sparksda.report.HtmlPage;
import org.sparksda.report.StudyReport;
import org.sparksda.simulate.Experiment;
import org.sparksda.simulate.Measurement;
import org.sparksda.simulation.Performance;

/** A study's result on one screen: every row of a small one, and each method's range otherwise. */
record SimulationPresenter(Experiment study) implements StudyPresenter {
  private static final int MOST_ROWS = 40;

  @Override
  public String command() {
    return "simulate";
  }

  @Override
  public HtmlPage report(
      List<String> arguments, List<Measurement> measurements, List<String> warnings) {
    return StudyReport.ofSimulation(arguments, study, measurements, warnings);
  }

  @Override
  public void print(List<Measurement> measurements, Terminal terminal) {
    terminal.table(measurements.size() <= MOST_ROWS ? rows(measurements) : ranges(measurements));
  }

  private List<List<String>> rows(List<Measurement> measurements) {
    int[] varying =
        IntStream.range(0, study.keys().size())
            .filter(
                k -> study.rows().stream().map(row -> row.values().get(k)).distinct().count() > 1)
            .toArray();
    List<List<String>> rows = new ArrayList<>();
    rows.add(line("method", study.keys(), varying, "FDR (s.e.)", "power (s.e.)"));
    for (Measurement measurement : measurements) {
      Performance performance = measurement.performance();
      rows.add(
          line(
              measurement.method(),
              measurement.row().values(),
              varying,
              estimate(performance.fdr(), performance.fdrError()),
              estimate(performance.power(), performance.powerError())));
    }
    return rows;
  }

  private static List<String> line(
      String method, List<String> values, int[] varying, String fdr, String power) {
    List<String> line = new ArrayList<>(List.of(method));
    IntStream.of(varying).forEach(k -> line.add(values.get(k)));
    line.addAll(List.of(fdr, power));
    return line;
  }

  private List<List<String>> ranges(List<Measurement> measurements) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("method", "FDR: mean (range over cells)", "power: mean (range over cells)"));
    for (String method : study.methods()) {
      List<Performance> own =
          measurements.stream()
              .filter(measurement -> measurement.method().equals(method))
              .map(Measurement::performance)
              .toList();
      rows.add(List.of(method, range(own, Performance::fdr), range(own, Performance::power)));
    }
    return rows;
  }

  private static String range(List<Performance> cells, ToDoubleFunction<Performance> measure) {
    DoubleSummaryStatistics all =
        cells.stream().mapToDouble(measure).filter(Double::isFinite).summaryStatistics();
    return all.getCount() == 0
        ? TableCells.NA
        : share(all.getAverage()) + " (" + share(all.getMin()) + " to " + share(all.getMax()) + ")";
  }
}
