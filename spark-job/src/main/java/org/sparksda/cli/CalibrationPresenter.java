package org.sparksda.cli;

import static org.sparksda.cli.StudyPresenter.estimate;
import static org.sparksda.cli.StudyPresenter.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.Words;
import org.sparksda.output.SummaryJson;
import org.sparksda.output.TableCells;
import org.sparksda.report.HtmlPage;
import org.sparksda.report.StudyReport;
import org.sparksda.screen.PreparedData;
import org.sparksda.simulate.Experiment;
import org.sparksda.simulate.Measurement;
import org.sparksda.simulation.FdrVerdict;
import org.sparksda.simulation.Performance;

/** A plain verdict on each method at each α. */
record CalibrationPresenter(PreparedData study, Experiment experiment, int signals)
    implements StudyPresenter {
  @Override
  public String command() {
    return "calibrate";
  }

  @Override
  public void summarize(List<Measurement> measurements, SummaryJson summary) {
    summary.put("verdicts", measurements.stream().map(CalibrationPresenter::asJson).toList());
  }

  @Override
  public HtmlPage report(
      List<String> arguments, List<Measurement> measurements, List<String> warnings) {
    List<String> verdicts = measurements.stream().map(CalibrationPresenter::sentence).toList();
    return StudyReport.ofCalibration(
        arguments, study, experiment, measurements, verdicts, warnings);
  }

  @Override
  public void print(List<Measurement> measurements, Terminal terminal) {
    terminal.print("Compared:    %s", study.comparison());
    terminal.print(
        "Planted:     %s, in the residuals of %,d features%n",
        signals == 0 ? "no effect" : "your " + signals + " strongest effects",
        study.dataset().features());
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("method", "alpha", "FDR", "95% interval", "power (s.e.)", "verdict"));
    measurements.forEach(measurement -> table.add(line(measurement)));
    terminal.table(table);
    terminal.print("");
    measurements.forEach(measurement -> terminal.print("%s", sentence(measurement)));
  }

  private List<String> line(Measurement measurement) {
    Performance performance = measurement.performance();
    FdrVerdict verdict = measurement.verdict();
    return List.of(
        measurement.method(),
        TableCells.number(measurement.row().alpha(), 6),
        share(performance.fdr()),
        share(verdict.low()) + " to " + share(verdict.high()),
        signals == 0 ? TableCells.NA : estimate(performance.power(), performance.powerError()),
        Words.of(verdict.kind()));
  }

  private static String sentence(Measurement measurement) {
    String method = measurement.method();
    if (measurement.failed() == measurement.replications()) {
      return method + " failed in every replication, so nothing is known of its error rate.";
    }
    String rate = "its rate of " + TableCells.number(measurement.row().alpha(), 6);
    boolean below = measurement.performance().fdr() <= measurement.row().alpha();
    return switch (measurement.verdict().kind()) {
      case HOLDS -> method + " holds " + rate + " on data like yours.";
      case EXCEEDS -> method + " does NOT hold " + rate + " on data like yours.";
      case UNCLEAR ->
          method
              + (below ? " shows no sign of exceeding " : " may exceed ")
              + rate
              + ". More --replications would narrow the interval.";
    };
  }

  private static Map<String, Object> asJson(Measurement measurement) {
    FdrVerdict verdict = measurement.verdict();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("method", measurement.method());
    json.put("alpha", measurement.row().alpha());
    json.put("verdict", Words.of(verdict.kind()));
    json.put("fdr_interval", List.of(verdict.low(), verdict.high()));
    return json;
  }
}
