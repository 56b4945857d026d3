package org.sparksda.simulate;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.sparksda.base.Workers;
import org.sparksda.io.parquet.ParquetDirectoryWriter;
import org.sparksda.linalg.Matrix;
import org.sparksda.simulation.Generator;

/** A simulated data set as Parquet, with the very numbers of its text file. A task draws a part. */
record GeneratedParquet(
    Generator.Draw draw, int samples, int features, ParquetDirectoryWriter files)
    implements Serializable {
  private static final int VALUES_IN_A_PART = 1 << 21;
  private static final int FEWEST_FEATURES_IN_A_PART = 2_000;

  void write(Workers workers) {
    int parts = (features - 1) / featuresInAPart() + 1;
    files.commit(workers.map("files", this, parts, GeneratedParquet::writePart));
  }

  private int featuresInAPart() {
    return Math.max(FEWEST_FEATURES_IN_A_PART, VALUES_IN_A_PART / samples);
  }

  private String writePart(int part) {
    int from = part * featuresInAPart();
    Matrix values = draw.values(from, from + Math.min(featuresInAPart(), features - from));
    MessageType schema = schema();
    return files.writePart(
        schema,
        IntStream.range(0, values.columns())
            .mapToObj(j -> row(schema, from + j, values.column(j)))
            .iterator());
  }

  private MessageType schema() {
    List<Type> fields = new ArrayList<>();
    fields.add(Types.required(BINARY).as(stringType()).named("feature"));
    fields.add(Types.required(INT64).named("position"));
    for (int i = 0; i < samples; i++) {
      fields.add(Types.required(DOUBLE).named(GeneratedFiles.sampleName(i, samples)));
    }
    return new MessageType("data", fields);
  }

  private Group row(MessageType schema, int feature, double[] values) {
    Group row = new SimpleGroup(schema);
    row.add(0, GeneratedFiles.featureName(feature, features));
    row.add(1, feature + 1L);
    double scale = Math.pow(10, GeneratedFiles.DECIMALS);
    for (int i = 0; i < values.length; i++) {
      row.add(2 + i, (double) Math.round(scale * values[i]) / scale);
    }
    return row;
  }
}
