package org.sparksda.io.typed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sparksda.base.InputException;
import org.sparksda.io.data.Measurements;
import org.sparksda.samples.SheetHints;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.RowOrder;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * The roles of a Parquet file's or a DataFrame's columns, by which any task turns a row into a
 * feature.
 *
 * @param source what messages call the data
 * @param nameColumn the column of the features' names, or -1
 * @param valueColumns one for each sample, or one array
 * @param style of the numbers in a sample's column of text
 */
public record TypedLayout(
    String source,
    List<TypedColumn> columns,
    int nameColumn,
    int[] annotationColumns,
    int[] valueColumns,
    List<String> samples,
    RowOrder order,
    NumberStyle style)
    implements Serializable {
  /**
   * Settles the columns' roles.
   *
   * @param length finds how many entries the first array of a column has
   */
  public static TypedLayout of(
      String source,
      List<TypedColumn> columns,
      ColumnChoices choices,
      IntUnaryOperator length,
      SheetHints hints,
      Notes notes) {
    return new TypedLayoutResolver(source, columns, choices, hints, notes).layout(length);
  }

  public List<String> annotationNames() {
    return Arrays.stream(annotationColumns).mapToObj(k -> columns.get(k).name()).toList();
  }

  /** The columns that {@link #row} reads for these samples. */
  public int[] needed(int[] chosen) {
    IntStream values = Arrays.stream(chosen).map(sample -> valueColumns[isArray() ? 0 : sample]);
    IntStream texts = IntStream.concat(IntStream.of(nameColumn), Arrays.stream(annotationColumns));
    return IntStream.concat(texts, values).filter(k -> k >= 0).distinct().sorted().toArray();
  }

  /** The feature in a row, with its values on the samples at the chosen places. */
  public FeatureRow row(long position, TypedCells cells, int[] chosen) {
    String name = nameColumn < 0 ? "" : cells.text(nameColumn);
    double[] array = isArray() ? array(name, cells) : null;
    double[] values = new double[chosen.length];
    for (int i = 0; i < values.length; i++) {

      values[i] = array != null ? array[chosen[i]] : number(name, cells, chosen[i]);
      if (Math.abs(values[i]) > NumberStyle.LARGEST) {
        throw InputException.of(
            "%s, sample %s: %s is %s. Correct it, or make it null.",
            place(name),
            Notes.shown(samples.get(chosen[i])),
            values[i],
            Double.isInfinite(values[i])
                ? "not finite, as after the log of zero"
                : "beyond the limit of 1e100");
      }
    }
    String[] annotations = new String[annotationColumns.length];
    Arrays.setAll(annotations, k -> cells.text(annotationColumns[k]));
    return new FeatureRow(position, name, List.of(annotations), values);
  }

  /** One "ND" makes pandas store a sample's whole column as text. */
  private double number(String name, TypedCells cells, int sample) {
    int column = valueColumns[sample];
    if (columns.get(column).isNumber()) {
      return cells.number(column);
    }
    String text = cells.text(column).strip();
    try {
      return style.parse(text);
    } catch (NumberFormatException e) {
      throw InputException.of(
          "%s, sample %s: %s",
          place(name), Notes.shown(samples.get(sample)), style.complaint(text));
    }
  }

  /** Puts all the features in their order. */
  public Measurements inOrder(List<FeatureRow> rows) {
    Map<RowOrder.SortKey, FeatureRow> ordered = new TreeMap<>();
    rows.forEach(row -> ordered.put(order.key(row), row));
    Measurements all =
        new Measurements(
            new ArrayList<>(), annotationNames(), new ArrayList<>(), new ArrayList<>());
    annotationNames().forEach(annotation -> all.annotations().add(new ArrayList<>()));
    for (FeatureRow row : ordered.values()) {
      all.names().add(row.at(all.names().size(), nameColumn >= 0).name());
      all.values().add(row.values());
      for (int k = 0; k < row.annotations().size(); k++) {
        all.annotations().get(k).add(row.annotations().get(k));
      }
    }
    return all;
  }

  private boolean isArray() {
    return columns.get(valueColumns[0]).kind() == TypedColumn.Kind.ARRAY;
  }

  private double[] array(String name, TypedCells cells) {
    double[] array = cells.array(valueColumns[0]);
    if (array == null) {
      array = new double[samples.size()];
      Arrays.fill(array, Double.NaN);
    }
    if (array.length != samples.size()) {
      throw InputException.of(
          "%s: the column %s has %s, and there are %d samples. Give every feature a value or a null"
              + " for each sample.",
          place(name),
          columns.get(valueColumns[0]).name(),
          Notes.count(array.length, "value"),
          samples.size());
    }
    return array;
  }

  private String place(String name) {
    return nameColumn < 0 ? source : source + ", feature " + Notes.shown(name);
  }
}
