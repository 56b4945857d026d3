package org.sparksda.output;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.sparksda.base.Words;
import org.sparksda.io.parquet.ParquetDirectoryWriter;

/**
 * {@code results.parquet}: the columns and the order of {@code results.tsv}, with numbers in full,
 * texts as they were given, and null for what does not apply.
 */
public record ResultsParquet(ParquetDirectoryWriter files, List<String> annotationNames)
    implements Serializable {
  public static final String DIRECTORY = "results.parquet";

  private static final List<PrimitiveTypeName> TYPES =
      List.of(BINARY, BOOLEAN, DOUBLE, DOUBLE, DOUBLE, INT32, BOOLEAN, DOUBLE, BINARY);

  public static ResultsParquet in(
      ResultDirectory out, List<String> annotationNames, Configuration hadoop) {
    ParquetDirectoryWriter files =
        new ParquetDirectoryWriter(out.pathOf(DIRECTORY), out.stage(DIRECTORY), hadoop);
    return new ResultsParquet(files, List.copyOf(annotationNames));
  }

  /** Writes all the rows as one part. */
  public void write(List<ResultRow> rows) {
    files.commit(List.of(draft(rows)));
  }

  /** Writes some rows as a {@link ParquetDirectoryWriter#writePart}. */
  public String draft(List<ResultRow> rows) {
    MessageType schema = schema();
    return files.writePart(schema, rows.stream().map(row -> group(row, schema)).iterator());
  }

  private MessageType schema() {
    List<Type> fields = new ArrayList<>();
    for (String name : ResultRow.header(annotationNames)) {
      PrimitiveTypeName type = fields.size() < TYPES.size() ? TYPES.get(fields.size()) : BINARY;
      fields.add(Types.optional(type).as(type == BINARY ? stringType() : null).named(name));
    }
    return new MessageType("results", fields);
  }

  private static Group group(ResultRow row, MessageType schema) {
    Group group = new SimpleGroup(schema);
    group.add("feature", row.feature());
    group.add("selected", row.selected());
    add(group, "q_value", row.qValue());
    add(group, "effect", row.effect());
    ResultRow.Splits splits = row.splits();
    if (splits != null) {
      add(group, "w_mean", splits.meanW());
      group.add("votes", splits.votes());
      group.add("best_split", splits.inBestSplit());
    }
    add(group, "p_value", row.pValue());
    group.add("status", Words.of(row.status()));
    for (int k = 0; k < row.annotations().size(); k++) {
      group.add(TYPES.size() + k, row.annotations().get(k));
    }
    return group;
  }

  private static void add(Group group, String column, double value) {
    if (Double.isFinite(value)) {
      group.add(column, value);
    }
  }
}
