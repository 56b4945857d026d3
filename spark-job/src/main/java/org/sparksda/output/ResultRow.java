package org.sparksda.output;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.prepare.FeatureStatus;

/**
 * One feature's line of {@code results.tsv}. A number that does not apply is NaN.
 *
 * @param position the feature's place in the input, from 0
 * @param splits what the splits said of it, if it was tested by a method that splits
 */
@DefaultSerializer(JavaSerializer.class) // Kryo cannot rebuild a record
public record ResultRow(
    long position,
    String feature,
    boolean selected,
    double qValue,
    double effect,
    @Nullable Splits splits,
    double pValue,
    FeatureStatus status,
    List<String> annotations)
    implements Serializable {
  /** By q-value, then by mean W descending. An untested feature's NaN puts it last. */
  public static final Comparator<ResultRow> BEST_FIRST =
      Comparator.comparingDouble(ResultRow::qValue)
          .thenComparingDouble(ResultRow::tieBreaker)
          .thenComparingLong(ResultRow::position);

  private static final List<String> COLUMNS =
      List.of(
          "feature",
          "selected",
          "q_value",
          "effect",
          "w_mean",
          "votes",
          "best_split",
          "p_value",
          "status");

  private static final int DIGITS = 10;

  /** W comes from an iterative solver, and is good to fewer digits. */
  private static final int DIGITS_OF_W = 6;

  /** A feature's mean W, how many splits selected it, and whether the best split did. */
  public record Splits(double meanW, int votes, boolean inBestSplit) implements Serializable {}

  public static List<String> header(List<String> annotationNames) {
    return TableCells.header(COLUMNS, annotationNames);
  }

  public List<String> cells() {
    List<String> cells = new ArrayList<>();
    cells.add(TableCells.text(feature));
    cells.add(Boolean.toString(selected));
    cells.add(TableCells.number(qValue, DIGITS));
    cells.add(TableCells.number(effect, DIGITS));
    cells.add(splits == null ? TableCells.NA : TableCells.number(splits.meanW, DIGITS_OF_W));
    cells.add(splits == null ? TableCells.NA : Integer.toString(splits.votes));
    cells.add(splits == null ? TableCells.NA : Boolean.toString(splits.inBestSplit));
    cells.add(TableCells.number(pValue, DIGITS));
    cells.add(Words.of(status));
    annotations.forEach(annotation -> cells.add(TableCells.text(annotation)));
    return cells;
  }

  /** A method without W breaks ties by the p-value. Untested features keep the input's order. */
  private double tieBreaker() {
    if (splits != null) {
      return -splits.meanW;
    }
    return status == FeatureStatus.TESTED ? pValue : 0;
  }
}
