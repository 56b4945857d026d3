package org.sparksda.ml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.samples.SampleSheet;
import org.sparksda.text.Notes;

/** Finds a DataFrame's columns, and turns those that describe samples into a sheet's. */
final class Frames {
  private Frames() {}

  /**
   * Refuses a DataFrame of Spark Connect, whose client can neither broadcast nor map partitions.
   */
  static void checkHasSparkContext(Dataset<?> frame) {
    try {
      frame.sparkSession().sparkContext();
    } catch (UnsupportedOperationException | LinkageError e) {
      throw new InputException(
          "sda needs a SparkContext, which a Spark Connect session lacks, so run this program with"
              + " spark-submit or in a classic session.");
    }
  }

  /** The column of exactly this name, even if it has a dot. */
  static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  static StructField field(StructType schema, String name, String role) {
    List<String> names = Arrays.asList(schema.fieldNames());
    if (!names.contains(name)) {
      throw InputException.of(
          "The DataFrame has no column %s for %s. It has: %s.", name, role, Notes.some(names));
    }
    return schema.fields()[names.indexOf(name)];
  }

  static StructField vectorField(StructType schema, String name) {
    StructField field = field(schema, name, "featuresCol");
    if (!field.dataType().equals(SQLDataTypes.VectorType())) {
      throw InputException.of(
          "The column %s holds %s, and featuresCol needs vectors. Make them with VectorAssembler.",
          name, field.dataType().simpleString());
    }
    return field;
  }

  /** Whether the values are labels: no numbers, or the codes of a {@code StringIndexer}. */
  static boolean holdsLabels(StructField field) {
    return !(field.dataType() instanceof NumericType)
        || Attribute.fromStructField(field).isNominal();
  }

  /** Collects a frame with a row for each sample. {@code name} is what messages call it. */
  static SampleSheet sheet(String name, Dataset<Row> frame) {
    List<Row> rows = frame.collectAsList();
    if (rows.isEmpty()) {
      throw InputException.of("%s is empty. Give it a row for each sample.", name);
    }
    List<SampleSheet.Column> columns = new ArrayList<>();
    for (String column : frame.columns()) {
      columns.add(texts(column, rows, columns.size()));
    }
    List<Long> lines = LongStream.rangeClosed(1, rows.size()).boxed().toList();
    return new SampleSheet(name, columns, lines, SampleSheet.Kind.NAMED);
  }

  /** The values at one place of each row, as a sheet would spell them. */
  static SampleSheet.Column texts(String name, List<Row> rows, int place) {
    return new SampleSheet.Column(name, rows.stream().map(row -> text(row.get(place))).toList());
  }

  /** MLlib's label 1.0 is "1", and null is empty. */
  private static String text(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
