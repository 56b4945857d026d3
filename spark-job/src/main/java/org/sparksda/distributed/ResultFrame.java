package org.sparksda.distributed;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.sparksda.output.ResultColumn;
import org.sparksda.output.ResultsTable;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.store.FeatureStore;

/** The table of results as a DataFrame, whose rows stay where the features are. */
public final class ResultFrame {
  private ResultFrame() {}

  public static Dataset<Row> of(ScreenOutcome outcome, SparkSession session) {
    ResultsTable table = ResultsTable.of(outcome);
    List<JavaRDD<Row>> onExecutors = new ArrayList<>();
    List<Row> onDriver = new ArrayList<>();
    for (ContrastOutcome contrast : outcome.contrasts()) {
      FeatureStore<Row> rows =
          contrast.bestFirst().map(row -> RowFactory.create(table.values(row).toArray()));
      if (rows instanceof RddFeatures<Row> spread) {
        onExecutors.add(spread.batches().flatMap(List::iterator));
      } else {
        rows.iterator("results").forEachRemaining(onDriver::add);
      }
    }
    return onExecutors.isEmpty()
        ? session.createDataFrame(onDriver, schema(table))
        : session.createDataFrame(union(onExecutors), schema(table));
  }

  /** By halves, so that the lineage of many contrasts stays shallow. */
  private static JavaRDD<Row> union(List<JavaRDD<Row>> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(parts.subList(0, half)).union(union(parts.subList(half, parts.size())));
  }

  private static StructType schema(ResultsTable table) {
    StructType schema = new StructType();
    List<String> names = table.header();
    for (ResultColumn.Kind kind : table.kinds()) {
      DataType type =
          switch (kind) {
            case TEXT -> DataTypes.StringType;
            case BOOLEAN -> DataTypes.BooleanType;
            case REAL -> DataTypes.DoubleType;
            case WHOLE -> DataTypes.IntegerType;
          };
      schema = schema.add(names.get(schema.size()), type);
    }
    return schema;
  }
}
