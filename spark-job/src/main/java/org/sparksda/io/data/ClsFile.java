package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.samples.SampleSheet.Kind;
import org.sparksda.text.Notes;

/** A CLS file: a class, or a number, for each sample in the data's order. */
final class ClsFile {
  private ClsFile() {}

  static boolean recognises(Table table) {
    String first = String.join(" ", words(table.head().get(0)));
    return first.equalsIgnoreCase("#numeric") || first.matches("\\d{1,9} \\d{1,9} 1");
  }

  static SampleSheet read(Table table, Notes notes) {
    List<List<String>> lines = new ArrayList<>();
    long words = 0;
    try (RowReader rows = table.rows()) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        lines.add(words(row));
        words += row.size();
        InputLimits.checkCount(table.name(), words, InputLimits.FIELDS_IN_A_LINE, "labels");
      }
    }
    if (lines.size() < 3 || !lines.get(1).get(0).startsWith("#")) {
      throw InputException.of(
          "%s starts as a CLS file, but lacks the line of names, which starts with #, or the"
              + " labels below it. Add them.",
          table.name());
    }
    return lines.get(0).size() == 1
        ? traits(table.name(), lines)
        : classes(table.name(), lines, notes);
  }

  private static SampleSheet traits(String file, List<List<String>> lines) {
    List<Column> columns = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      if (line.get(0).startsWith("#")) {
        columns.add(new Column(String.join(" ", names(line)), new ArrayList<>()));
      } else {
        columns.get(columns.size() - 1).cells().addAll(line);
      }
    }
    if (columns.stream().map(column -> column.cells().size()).distinct().count() > 1) {
      throw InputException.of(
          "%s has traits of different lengths. Give each a number for every sample.", file);
    }
    return new SampleSheet(file, columns, List.of(), Kind.TRAITS);
  }

  private static SampleSheet classes(String file, List<List<String>> lines, Notes notes) {
    int samples = Integer.parseInt(lines.get(0).get(0));
    int classes = Integer.parseInt(lines.get(0).get(1));
    List<String> names = names(lines.get(1));
    List<String> labels = lines.subList(2, lines.size()).stream().flatMap(List::stream).toList();
    long used = labels.stream().distinct().count();
    if (labels.size() != samples || names.size() != classes || used > classes) {
      throw InputException.of(
          "%s declares %d samples in %d classes, but has %d labels of %d kinds and %d class names."
              + " Make them agree.",
          file, samples, classes, labels.size(), used, names.size());
    }
    List<String> codes = codes(file, names, labels.stream().distinct().toList(), notes);
    List<String> cells = labels.stream().map(label -> names.get(codes.indexOf(label))).toList();
    return new SampleSheet(file, List.of(new Column("class", cells)), List.of(), Kind.CLASSES);
  }

  /** The label that stands for each class name. */
  private static List<String> codes(
      String file, List<String> names, List<String> appearing, Notes notes) {
    if (names.containsAll(appearing)) {
      return names;
    }
    for (int first = 0; first <= 1; first++) {
      List<String> numbers =
          IntStream.range(first, first + names.size()).mapToObj(String::valueOf).toList();
      if (numbers.containsAll(appearing)) {
        if (!numbers.equals(appearing)) {
          notes.warn(
              "%s: the labels %s were taken for %s. GSEA would give the first name to the label"
                  + " that comes first, %s. Write the names as labels to be sure.",
              file, Notes.all(numbers), Notes.all(names), appearing.get(0));
        }
        return numbers;
      }
    }
    if (appearing.size() < names.size() || appearing.stream().anyMatch(names::contains)) {
      throw InputException.of(
          "%s has the labels %s, which do not fit the classes %s. Write the names as labels.",
          file, Notes.all(appearing), Notes.all(names));
    }
    notes.warn(
        "%s: the labels %s were taken for %s, in the order in which they first appear.",
        file, Notes.all(appearing), Notes.all(names));
    return appearing;
  }

  private static List<String> names(List<String> line) {
    List<String> names = new ArrayList<>(line);
    names.set(0, names.get(0).substring(1));
    names.remove("");
    return names;
  }

  /** Spaces and tabs are mixed freely in these files. */
  private static List<String> words(TextRow row) {
    return Arrays.asList(String.join(" ", row.texts(0, row.extent())).strip().split("\\s+", -1));
  }
}
