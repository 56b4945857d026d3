package org.sparksda.io.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputLimits;
import org.sparksda.io.cells.CellMatrix.Axis;
import org.sparksda.io.hdf5.Hdf5Array;
import org.sparksda.io.hdf5.Hdf5Node;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.Notes;

/**
 * Reads AnnData's {@code obs} or {@code var} as texts, in which a missing value is empty. A
 * categorical column holds codes: places in a list of categories, or -1 for none. There are three
 * layouts.
 *
 * <ul>
 *   <li>Since anndata 0.8, a group with a member for each column. A categorical column is a group
 *       of {@code codes} and {@code categories}, and a nullable one of {@code values} and a {@code
 *       mask}.
 *   <li>In 0.7 the same, but with the categories at {@code __categories/NAME}.
 *   <li>Before that, one array of records, with the categories at {@code uns/NAME_categories}.
 * </ul>
 */
final class AnnDataTable {
  private final String file;
  private final Hdf5Node root;
  private final Hdf5Node table;
  private final int rows;
  private final Notes notes;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();

  /** {@code rows} is how many the matrix requires. */
  AnnDataTable(String file, Hdf5Node root, String path, int rows, Notes notes) {
    this.file = file;
    this.root = root;
    this.table = root.get(path);
    this.rows = rows;
    this.notes = notes;
  }

  Axis read() {
    String index = table.isGroup() ? readGroup() : readRecords();
    if (columns.isEmpty() || !columns.get(0).name().equals(index)) {
      throw table.malformed("has no index of names");
    }
    if (!unread.isEmpty()) {
      notes.warn(
          "%s: these columns of %s are of a type that is not read: %s.",
          file, table.path(), Notes.some(unread));
    }
    return new Axis(columns.get(0).cells(), List.copyOf(columns.subList(1, columns.size())));
  }

  /** Adds the index and then the columns, and returns the index's name. */
  private String readGroup() {
    String index = String.join("", table.attribute("_index"));
    add(index, member(index));
    for (String name : table.attribute("column-order")) {
      add(name, member(name));
    }
    return index;
  }

  /** Likewise. The first field is the index. */
  private String readRecords() {
    Map<String, Hdf5Array> fields = table.array().fields();
    fields.forEach(
        (name, field) -> add(name, vector(field, root.find("uns/" + name + "_categories"))));
    return fields.keySet().stream().findFirst().orElse("");
  }

  private void add(String name, @Nullable List<String> cells) {
    if (cells == null) {
      unread.add(name);
      return;
    }
    columns.add(new Column(name, cells));
    InputLimits.checkMemory(file, (long) Long.BYTES * rows * columns.size());
  }

  private @Nullable List<String> member(String name) {
    Hdf5Node column = table.get(name);
    if (!column.isGroup()) {
      return vector(column.array(), table.find("__categories/" + name));
    }
    if (column.has("codes")) {
      return vector(column.get("codes").array(), column.get("categories"));
    }
    if (!column.has("values")) {
      return null;
    }
    checkLength(column.get("values").array());
    return masked(column);
  }

  private @Nullable List<String> vector(Hdf5Array values, @Nullable Hdf5Node categories) {
    if (!values.isVectorOfTextsOrNumbers()) {
      return null;
    }
    checkLength(values);
    return categories == null ? values.texts() : labels(values.numbers(), categories);
  }

  private List<String> labels(DoubleSupplier codes, Hdf5Node categories) {
    List<String> names = categories.isGroup() ? masked(categories) : categories.array().texts();
    List<String> labels = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int code = (int) codes.getAsDouble();
      if (code < -1 || code >= names.size()) {
        throw categories.malformed("has no category for the code " + code);
      }
      labels.add(code < 0 ? "" : names.get(code));
    }
    return labels;
  }

  private static List<String> masked(Hdf5Node nullable) {
    List<String> values = nullable.get("values").array().texts();
    Hdf5Array mask = nullable.get("mask").array();
    if (mask.length() != values.size()) {
      throw nullable.malformed("has a mask of another length than its values");
    }
    DoubleSupplier missing = mask.numbers();
    List<String> cells = new ArrayList<>();
    values.forEach(value -> cells.add(missing.getAsDouble() != 0 ? "" : value));
    return cells;
  }

  private void checkLength(Hdf5Array column) {
    if (column.length() != rows) {
      throw table.malformed(
          "has a column of " + column.length() + " rows, where the matrix needs " + rows);
    }
  }
}
