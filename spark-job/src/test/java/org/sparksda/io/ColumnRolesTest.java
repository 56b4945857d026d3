package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.io.data.DataFiles;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.Table;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.io.typed.TypedColumn;
import org.sparksda.io.typed.TypedColumn.Kind;
import org.sparksda.io.typed.TypedLayout;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;

/** The same columns get the same roles and messages as text and as Parquet or a DataFrame. */
class ColumnRolesTest {
  @TempDir Path folder;

  /** In a header, "name:T" is a column of text, "name:W" of whole numbers, and others of reals. */
  @ParameterizedTest
  @CsvSource({
    "id:T symbol:T s1 s2 s3 s4, false, s1 s2 s3 s4",
    "id:T chr:W start:W length s1 s2 s3 s4, false, s1 s2 s3 s4",
    "id:T s1 s2 s3:W s4 s5, false, s1 s2 s3 s4 s5",
    "id:T a_pos b_pos c_pos d_pos, false, a_pos b_pos c_pos d_pos",
    "id:T gc start:W s1 s2 s3 s4 s5 symbol:T, true, s1 s2 s3 s4"
  })
  void agreeOnTheSamples(String header, boolean withSheet, String samples) {
    Notes ofText = new Notes();
    Notes ofTyped = new Notes();

    assertThat(text(header, withSheet, ofText)).containsExactly(samples.split(" "));
    assertThat(typed(header, withSheet, ofTyped)).containsExactly(samples.split(" "));
    assertThat(ofTyped.warnings()).isEqualTo(ofText.warnings());
    assertThat(ofTyped.notices()).isEqualTo(ofText.notices().stream().skip(1).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "id:T gc s1 s2 s3 s4, gc",
    "id:T s1 s2 mean s3 s4, mean",
    "id:T s1 s2 s3 s4 exons:W, exons"
  })
  void askTheSameQuestion(String header, String column) {
    assertThat(refusal(() -> typed(header, false, new Notes())))
        .contains("annotations: " + column + ".")
        .isEqualTo(refusal(() -> text(header, false, new Notes())));
  }

  @Test
  void aTypedTableThatRanInTheFirstReleaseGetsTheQuestionAsAWarning() {
    String header = "id:T ctrl s1 s2 s3";
    Notes notes = new Notes();

    assertThat(typed(header, false, notes)).hasSize(4);
    assertThat(notes.warnings().get(0)).startsWith(refusal(() -> text(header, false, new Notes())));
  }

  private List<String> text(String header, boolean withSheet, Notes notes) {
    StringBuilder text = new StringBuilder(header.replaceAll(":.", ""));
    for (int row = 1; row <= 3; row++) {
      text.append('\n');
      for (String column : header.split(" ", -1)) {
        text.append(column.endsWith(":T") ? "g" : column.endsWith(":W") ? "" : "0.");
        text.append(row).append(' ');
      }
    }
    Path file = write(folder.resolve("data"), text.toString());
    Table table = Table.of(InputFile.at(file.toString(), new Configuration()), null, notes);
    ReadOptions options = new ReadOptions(Orientation.ROWS, null, null, null, null);
    return DataFiles.open(table, options, null, hints(withSheet), notes).samples();
  }

  private List<String> typed(String header, boolean withSheet, Notes notes) {
    List<TypedColumn> columns = new ArrayList<>();
    for (String column : header.split(" ", -1)) {
      Kind numbers = column.endsWith(":W") ? Kind.WHOLE : Kind.REAL;
      columns.add(
          new TypedColumn(
              column.replaceAll(":.", ""), column.endsWith(":T") ? Kind.TEXT : numbers));
    }
    String file = folder.resolve("data").toString();
    return TypedLayout.of(file, columns, ColumnChoices.DETECT, k -> 0, hints(withSheet), notes)
        .samples();
  }

  private static SheetHints hints(boolean withSheet) {
    SampleSheet sheet =
        new SampleSheet(
            "sheet",
            List.of(new SampleSheet.Column("sample", List.of("s1", "s2", "s3", "s4"))),
            LongStream.rangeClosed(2, 5).boxed().toList(),
            SampleSheet.Kind.NAMED);
    return SheetHints.of(withSheet ? sheet : null, null, List.of(), new Notes());
  }
}
