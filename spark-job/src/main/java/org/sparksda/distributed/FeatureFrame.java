package org.sparksda.distributed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.Measurements;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.io.typed.TypedCells;
import org.sparksda.io.typed.TypedColumn;
import org.sparksda.io.typed.TypedLayout;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.text.Notes;

/** A DataFrame with a row for each feature, in either of the layouts that Parquet input has. */
public final class FeatureFrame implements DataSource {

  private final Dataset<Row> frame;
  private final TypedLayout layout;

  /**
   * Settles the columns' roles. No job runs, unless an array's length must be looked up.
   *
   * @param source what messages call the data
   * @param hints the sample sheet, if there is one, which tells samples from annotations
   */
  public FeatureFrame(
      String source, Dataset<Row> frame, ColumnChoices choices, SheetHints hints, Notes notes) {
    this.frame = frame;
    List<TypedColumn> columns =
        Arrays.stream(frame.schema().fields()).map(FeatureFrame::column).toList();
    layout = TypedLayout.of(source, columns, choices, k -> length(frame, k), hints, notes);
  }

  /** The samples' names, and the columns' roles. */
  public TypedLayout layout() {
    return layout;
  }

  @Override
  public List<String> samples() {
    return layout.samples();
  }

  @Override
  public SampleSheet ownSheet() {
    return SampleSheet.own(layout.source(), List.of());
  }

  @Override
  public ReadOptions options() {
    return new ReadOptions(Orientation.ROWS, null, null, layout.annotationNames(), null);
  }

  /** Brings the rows to the driver. */
  @Override
  public Measurements read(int[] samples) {
    List<FeatureRow> rows = new ArrayList<>();
    frame
        .toLocalIterator()
        .forEachRemaining(row -> rows.add(layout.row(rows.size(), new RowCells(row), samples)));
    return layout.inOrder(rows);
  }

  /** The features, on the samples at the given places. Ties keep the DataFrame's own order. */
  public FeatureInput read(int[] samples, SparkResources spark) {
    TypedLayout shared = layout;
    JavaRDD<FeatureRow> rows =
        frame.javaRDD().map(row -> shared.row(0, new RowCells(row), samples));
    FeatureStore<FeatureRow> held =
        FirstReading.hold(RddFeatures.of(rows, samples.length, spark), samples.length);
    return new FeatureInput(
        held, layout.annotationNames(), layout.order(), layout.nameColumn() >= 0);
  }

  private static int length(Dataset<Row> frame, int column) {
    List<Integer> first =
        frame
            .javaRDD()
            .map(row -> new RowCells(row).length(column))
            .filter(length -> length > 0)
            .take(1);
    return first.isEmpty() ? 0 : first.get(0);
  }

  private static TypedColumn column(StructField field) {
    TypedColumn.Kind kind = kind(field.dataType());
    if (kind != TypedColumn.Kind.ARRAY) {
      return new TypedColumn(field.name(), kind);
    }
    try {
      List<String> samples =
          TypedColumn.samplesIn(new ObjectMapper().readTree(field.metadata().json()));
      return new TypedColumn(field.name(), kind, samples);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("Spark's metadata is not JSON", e);
    }
  }

  private static TypedColumn.Kind kind(DataType type) {
    if (type instanceof ArrayType array) {
      return array.elementType() instanceof NumericType
          ? TypedColumn.Kind.ARRAY
          : TypedColumn.Kind.OTHER;
    }
    if (type instanceof UserDefinedType<?>) {
      return type.equals(SQLDataTypes.VectorType())
          ? TypedColumn.Kind.ARRAY
          : TypedColumn.Kind.OTHER;
    }
    if (type instanceof NumericType) {
      boolean real =
          type.equals(DataTypes.DoubleType)
              || type.equals(DataTypes.FloatType)
              || type instanceof DecimalType;
      return real ? TypedColumn.Kind.REAL : TypedColumn.Kind.WHOLE;
    }
    boolean nested = type instanceof StructType || type instanceof MapType;
    return nested || type.equals(DataTypes.BinaryType)
        ? TypedColumn.Kind.OTHER
        : TypedColumn.Kind.TEXT;
  }

  private record RowCells(Row row) implements TypedCells {
    @Override
    public String text(int column) {
      Object value = row.get(column);
      if (value instanceof BigDecimal decimal) {
        return decimal.toPlainString();
      }
      return value == null ? "" : value.toString();
    }

    @Override
    public double number(int column) {
      return asDouble(row.get(column));
    }

    @Override
    public double @Nullable [] array(int column) {
      if (row.isNullAt(column)) {
        return null;
      }
      return row.get(column) instanceof Vector vector
          ? vector.toArray()
          : row.getList(column).stream().mapToDouble(RowCells::asDouble).toArray();
    }

    private static double asDouble(@Nullable Object value) {
      return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
  }
}
