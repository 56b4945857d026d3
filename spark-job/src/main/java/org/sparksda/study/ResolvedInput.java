package org.sparksda.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.data.DataFiles;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.parquet.ParquetFiles;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.io.parquet.ParquetSource;
import org.sparksda.io.table.Table;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;

/**
 * A study whose layout and samples are settled, and whose values are yet to be read, by the driver
 * or by the executors.
 *
 * @param settings every input option as it was resolved, by its name
 */
public record ResolvedInput(
    InputRequest request,
    DataSource source,
    SamplePlan plan,
    List<InputFile> knownFiles,
    Notes notes,
    Map<String, Object> settings) {

  public static ResolvedInput of(InputRequest request, Configuration hadoop) {
    Notes notes = new Notes();
    List<ParquetFiles.PartFile> parts = ParquetFiles.at(request.data(), hadoop);
    InputFile file = parts.isEmpty() ? InputFile.at(request.data(), hadoop) : null;
    List<InputFile> knownFiles = new ArrayList<>(); // a wrong path should not wait for the data
    if (request.known() != null) {
      request.known().files().forEach(name -> knownFiles.add(InputFile.at(name, hadoop)));
    }
    SheetHints hints = Study.hints(request, hadoop, notes);
    DataSource source =
        file != null
            ? table(file, request, hints, notes)
            : ParquetSource.open(
                request.data(), parts, request.reading(), request.parquet(), hints, hadoop, notes);
    MatchedSamples matched = new MatchedSamples(source.samples(), source.ownSheet(), hints, notes);
    SamplePlan plan = SamplePlan.of(matched, request.design(), notes);
    Map<String, Object> settings =
        Settings.of(request, source.options(), matched.nameColumn(), plan.resolved());
    return new ResolvedInput(request, source, plan, knownFiles, notes, settings);
  }

  public List<String> annotationNames() {
    return Objects.requireNonNullElse(source.options().annotations(), List.of());
  }

  private static DataSource table(
      InputFile file, InputRequest request, SheetHints hints, Notes notes) {
    ParquetOptions parquet = request.parquet();
    if (parquet.sampleNames() != null || !parquet.orderBy().isEmpty()) {
      throw InputException.of(
          "%s is not Parquet, so it has its own order and names. Leave out --order-by and"
              + " --sample-names.",
          file.name());
    }
    Table table = Table.of(file, request.reading().worksheet(), notes);
    return DataFiles.open(table, request.reading(), hints, notes);
  }
}
