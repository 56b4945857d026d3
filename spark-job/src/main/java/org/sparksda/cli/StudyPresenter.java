package org.sparksda.cli;

import java.util.List;
import java.util.Locale;
import org.sparksda.output.SummaryJson;
import org.sparksda.output.TableCells;
import org.sparksda.report.HtmlPage;
import org.sparksda.simulate.Measurement;

/** What a command makes of a study's measurements. */
interface StudyPresenter {
  /** The command's name. */
  String command();

  /** Adds what {@code summary.json} should say of them. */
  default void summarize(List<Measurement> measurements, SummaryJson summary) {}

  /** The page for people. {@code arguments} are the command line's. */
  HtmlPage report(List<String> arguments, List<Measurement> measurements, List<String> warnings);

  /** The short result for people. */
  void print(List<Measurement> measurements, Terminal terminal);

  static String share(double value) {
    return Double.isNaN(value) ? TableCells.NA : String.format(Locale.ROOT, "%.3f", value);
  }

  /** A mean and its Monte Carlo standard error. */
  static String estimate(double mean, double error) {
    return Double.isNaN(error) ? share(mean) : share(mean) + " (" + share(error) + ")";
  }
}
