package org.sparksda.output;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.parquet.ParquetDirectoryWriter;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.ContrastOutcome;

/** {@code results.parquet}: the table of results as part files that sort in its order. */
record ResultsParquet(ResultsTable table, ParquetDirectoryWriter files) implements Serializable {

  void write(List<ContrastOutcome> contrasts) {
    List<String> drafts = new ArrayList<>();
    for (ContrastOutcome contrast : contrasts) {
      drafts.addAll(
          contrast.bestFirst().perPartition(this::draft).collectWithProgress("files of results"));
    }
    files.commit(drafts);
  }

  private String draft(Stream<ResultRow> rows) {
    MessageType schema = schema();
    return files.writePart(schema, rows.map(row -> group(row, schema)).iterator());
  }

  private MessageType schema() {
    List<Type> fields = new ArrayList<>();
    List<String> names = table.header();
    for (ResultColumn.Kind kind : table.kinds()) {
      Types.PrimitiveBuilder<PrimitiveType> field =
          switch (kind) {
            case TEXT ->
                Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
            case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
            case REAL -> Types.optional(PrimitiveTypeName.DOUBLE);
            case WHOLE -> Types.optional(PrimitiveTypeName.INT32);
          };
      fields.add(field.named(names.get(fields.size())));
    }
    return new MessageType("results", fields);
  }

  private Group group(ResultRow row, MessageType schema) {
    Group group = new SimpleGroup(schema);
    List<@Nullable Object> values = table.values(row);
    for (int field = 0; field < values.size(); field++) {
      Object value = values.get(field);
      if (value instanceof String text) {
        group.add(field, text);
      } else if (value instanceof Boolean truth) {
        group.add(field, truth.booleanValue());
      } else if (value instanceof Double number) {
        group.add(field, number.doubleValue());
      } else if (value instanceof Integer count) {
        group.add(field, count.intValue());
      }
    }
    return group;
  }
}
