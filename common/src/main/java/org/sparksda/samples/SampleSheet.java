package org.sparksda.samples;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/**
 * A table with a row for each sample and a column for each variable, all as text.
 *
 * @param lines each row's line in the file; empty if the rows are not lines
 * @param kind what the rows are matched by
 */
public record SampleSheet(String file, List<Column> columns, List<Long> lines, Kind kind)
    implements Serializable {

  /** How a sheet relates to the data. */
  public enum Kind {
    /** One of its columns names the samples. */
    NAMED,
    /** The data file's own: a row for each of its samples. */
    OWN,
    /** A CLS file's groups, in the data's order. */
    CLASSES,
    /** A CLS file's numbers, in the data's order. */
    TRAITS
  }

  /** A name, and a text for each row. */
  public record Column(String name, List<String> cells) implements Serializable {
    private boolean hasTitleLikeItsCells() {
      String shape = name.replaceAll("\\d+", "0");
      return !name.isEmpty()
          && cells.stream().anyMatch(cell -> cell.replaceAll("\\d+", "0").equals(shape));
    }

    /** The cells, with each repeat left empty. A sheet may have a row for each lane of a sample. */
    List<String> withoutRepeats() {
      Set<String> seen = new HashSet<>();
      return cells.stream().map(cell -> seen.add(cell) ? cell : "").toList();
    }

    /** The same column, with one way to write each accented letter. */
    public Column normalized() {
      return new Column(
          name,
          cells.stream().map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC)).toList());
    }

    /** The same column, with the given rows only. */
    public Column at(int[] rows) {
      return new Column(name, Arrays.stream(rows).mapToObj(cells::get).toList());
    }
  }

  public static SampleSheet own(String file, List<Column> columns) {
    return new SampleSheet(
        file, columns.stream().map(Column::normalized).toList(), List.of(), Kind.OWN);
  }

  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The column of that name, or of the one name that is spelled nearly so. */
  public @Nullable Column column(String name, Notes notes) {
    NameMatch match = NameMatch.of(List.of(name), names());
    if (!match.ambiguities().isEmpty()) {
      throw InputException.of("%s has several columns called %s. Rename all but one.", file, name);
    }
    if (match.partner(0) < 0) {
      return null;
    }
    Column column = columns.get(match.partner(0));
    if (!column.name().equals(name)) {
      notes.warn("%s has no column %s, so %s was taken for it.", file, name, column.name());
    }
    return column;
  }

  /**
   * Whether the first line looks like a sample's: but for its digits, a title is a cell below it.
   */
  public boolean seemsToLackHeader() {
    return kind == Kind.NAMED && columns.stream().anyMatch(Column::hasTitleLikeItsCells);
  }

  /** The same sheet, with the cells that have one of these spellings left empty. */
  public SampleSheet without(MissingSpellings missing) {
    List<Column> kept = new ArrayList<>();
    for (Column column : columns) {
      kept.add(
          new Column(
              column.name,
              column.cells.stream().map(cell -> missing.contains(cell) ? "" : cell).toList()));
    }
    return new SampleSheet(file, kept, lines, kind);
  }

  /** The columns other than the named ones. */
  public List<Column> columnsBesides(List<String> names) {
    NameMatch match = NameMatch.of(names, names());
    return IntStream.range(0, columns.size())
        .filter(k -> !match.isTaken(k))
        .mapToObj(columns::get)
        .toList();
  }
}
