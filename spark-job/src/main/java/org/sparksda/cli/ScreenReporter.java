package org.sparksda.cli;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputFile;
import org.sparksda.io.known.Truth;
import org.sparksda.io.table.Table;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ScreenSummary;
import org.sparksda.output.SummaryJson;
import org.sparksda.report.RowSummary;
import org.sparksda.report.ScreenReport;
import org.sparksda.report.ScreenSource;
import org.sparksda.report.SplitEvidence;
import org.sparksda.simulation.Score;
import org.sparksda.study.FeatureTable;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;
import picocli.CommandLine.Option;

/** The report of {@code screen}, and the scoring of its list against a known truth. */
final class ScreenReporter {
  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "A table of each feature's true effect, to score the list against.")
  @Nullable String file;

  private final Notes notes = new Notes();
  private final Set<String> present = new HashSet<>();
  private @Nullable Truth truth;
  private @Nullable Score score;

  /** Comes first, so that a fault in the file does not wait for the data. */
  void readTruth(Configuration hadoop) {
    if (file != null) {
      truth = Truth.read(Table.of(InputFile.at(file, hadoop), null, notes), notes);
    }
  }

  /** Refuses a truth that is of other data. */
  void checkTruth(FeatureTable features, Terminal terminal) {
    for (int feature = 0; truth != null && feature < features.size(); feature++) {
      see(features.name(feature));
    }
    checkTruth(terminal);
  }

  /** Notes one of the data's features, for a check of the truth when all have been seen. */
  void see(String feature) {
    if (truth != null && truth.hasEffect(feature)) {
      present.add(feature);
    }
  }

  void checkTruth(Terminal terminal) {
    if (truth != null) {
      truth.checkAgainst(present, notes);
      notes.warnings().forEach(terminal::warning);
    }
  }

  @Nullable Truth truth() {
    return truth;
  }

  /** An empty digest, for the result's rows. */
  RowSummary digest(ScreenSummary summary, List<String> annotationNames) {
    int blockColumn =
        summary.settings().get("blocks") instanceof String name
            ? NameMatch.of(List.of(name), annotationNames).partner(0)
            : -1;
    return new RowSummary(summary.alpha(), blockColumn, truth);
  }

  /** Writes the report, and returns the summary with what the truth adds to it. */
  SummaryJson write(
      ResultDirectory out,
      List<String> arguments,
      ScreenSummary result,
      RowSummary rows,
      ScreenSource source,
      @Nullable SplitEvidence splits) {
    ScreenSummary summary =
        file == null ? result : result.plus(Map.of("truth", file), notes.warnings());
    ScreenReport report = new ScreenReport(arguments, summary, rows, source, splits);
    report.writeTo(out);
    score = report.score();
    return score == null ? summary.toJson() : summary.toJson().put("truth", entries(score));
  }

  void printScore(Terminal terminal) {
    if (score != null) {
      terminal.print(
          "Against the truth: %,d false (FDP %.3f), and %,d of %,d true effects found (TDP %.3f).",
          score.falseDiscoveries(),
          score.fdp(),
          score.discoveries() - score.falseDiscoveries(),
          score.signals(),
          score.tdp());
    }
  }

  private static Map<String, Number> entries(Score score) {
    Map<String, Number> entries = new LinkedHashMap<>();
    entries.put("true_effects", score.signals());
    entries.put("false_discoveries", score.falseDiscoveries());
    entries.put("fdp", score.fdp());
    entries.put("tdp", score.tdp());
    return entries;
  }
}
