package org.sparksda.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.screen.PreparedData;
import org.sparksda.simulate.Experiment;
import org.sparksda.simulate.Measurement;
import org.sparksda.simulation.FdrVerdict;
import org.sparksda.simulation.Performance;

/** The reports of {@code simulate} and {@code calibrate}. */
public final class StudyReport {
  private static final int MOST_ROWS = 8_000;

  /** {@code cells} counts all the study's, of which {@code rows} may hold only the first. */
  private record View(
      int cells, int replications, List<String> methods, List<String> keys, List<Row> rows) {}

  private record Row(
      List<String> values,
      String method,
      double alpha,
      int failed,
      Performance performance,
      FdrVerdict verdict,
      double seconds) {}

  /** {@code sentences} has one for each row. */
  private record CalibrationView(
      String comparison, int tested, View study, List<String> sentences) {}

  private StudyReport() {}

  public static HtmlPage ofSimulation(
      List<String> arguments,
      Experiment study,
      List<Measurement> measurements,
      List<String> warnings) {
    return new HtmlPage(
        "simulate.html",
        List.of("study.js", "simulate.js"),
        Provenance.of(arguments, settings(study.fixed(), study), List.of(), warnings),
        view(study, measurements));
  }

  /** {@code verdicts} has a sentence for each measurement. */
  public static HtmlPage ofCalibration(
      List<String> arguments,
      PreparedData data,
      Experiment study,
      List<Measurement> measurements,
      List<String> verdicts,
      List<String> warnings) {
    return new HtmlPage(
        "calibrate.html",
        List.of("study.js", "calibrate.js"),
        Provenance.of(arguments, settings(data.settings(), study), data.notices(), warnings),
        new CalibrationView(
            data.comparison(), data.dataset().features(), view(study, measurements), verdicts));
  }

  private static Map<String, Object> settings(Map<String, ?> ofData, Experiment study) {
    Map<String, Object> settings = new LinkedHashMap<>(ofData);
    settings.put("methods", study.methods());
    settings.put("replications", study.replications());
    settings.put("seed", study.seed());
    return settings;
  }

  private static View view(Experiment study, List<Measurement> measurements) {
    int cells = MOST_ROWS / study.methods().size();
    List<Row> rows =
        measurements.stream()
            .filter(measurement -> measurement.row().cell() <= cells)
            .map(StudyReport::row)
            .toList();
    return new View(study.cells(), study.replications(), study.methods(), study.keys(), rows);
  }

  private static Row row(Measurement measurement) {
    return new Row(
        measurement.row().values(),
        measurement.method(),
        measurement.row().alpha(),
        measurement.failed(),
        measurement.performance(),
        measurement.verdict(),
        measurement.seconds());
  }
}
