package org.sparksda.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputLimits;
import org.sparksda.ml.ParamCheck.LabelType;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.SampleSheet;
import org.sparksda.screen.FeatureSource;
import org.sparksda.screen.SampleArrays;
import org.sparksda.text.CellKind;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** A DataFrame with a row for each sample, collected as the pipeline's source. */
final class SampleRows {
  private static final String SOURCE = "The DataFrame";

  private final DesignRequest design;
  private final AttributeGroup attributes;

  /** Each has the design's variables, and then the vector. */
  private final List<Row> rows;

  SampleRows(SdaSelectorParams params, Dataset<Row> frame) {
    design = design(params, frame.schema());
    attributes =
        AttributeGroup.fromStructField(Frames.vectorField(frame.schema(), params.getFeaturesCol()));
    List<String> names = new ArrayList<>(design.variables());
    names.add(params.getFeaturesCol());
    rows = frame.select(names.stream().map(Frames::column).toArray(Column[]::new)).collectAsList();
    if (rows.isEmpty()) {
      throw InputException.of("%s is empty. Give it a row for each sample.", SOURCE);
    }
  }

  /** What the parameters ask to compare. Refuses a column that the schema lacks. */
  static DesignRequest design(SdaSelectorParams params, StructType schema) {
    LabelType type = Words.constant("labelType", params.getLabelType(), LabelType.class);
    List<String> label =
        type == LabelType.NONE
            ? List.of()
            : List.of(Frames.field(schema, params.getLabelCol(), "labelCol").name());
    String pair =
        params.isSet(params.pairCol())
            ? Frames.field(schema, params.getPairCol(), "pairCol").name()
            : null;
    List<String> covariates = List.of(params.getCovariateCols());
    List<String> categorical =
        covariates.stream()
            .filter(name -> Frames.holdsLabels(Frames.field(schema, name, "covariateCols")))
            .toList();
    DesignRequest.Builder design =
        DesignRequest.builder().pair(pair).covariates(covariates).categorical(categorical);
    if (params.isSet(params.subjectCol())) {
      design.subject(Frames.field(schema, params.getSubjectCol(), "subjectCol").name());
    }
    if (params.getContrast().length > 0) {
      design.contrast(List.of(params.getContrast()));
    }
    return (type == LabelType.CATEGORICAL ? design.groups(label) : design.traits(label)).build();
  }

  DesignRequest design() {
    return design;
  }

  FeatureSource source(Notes notes) {
    List<SampleSheet.Column> columns = new ArrayList<>();
    for (String variable : design.variables()) {
      columns.add(Frames.texts(variable, rows, columns.size()));
    }
    if (!design.groups().isEmpty() && design.contrasts().isEmpty()) {
      checkBinary(columns.get(0));
    }
    int features = attributes.size() >= 0 ? attributes.size() : firstSize();
    InputLimits.checkMemory(SOURCE, 2L * Double.BYTES * features * rows.size());
    return new SampleArrays(
        SOURCE,
        SampleArrays.numbered(SOURCE, rows.size(), columns, notes),
        null,
        IntStream.range(0, features).mapToObj(this::name).toList(),
        sample -> values(sample, features),
        null);
  }

  private static void checkBinary(SampleSheet.Column label) {
    List<String> groups =
        label.cells().stream().filter(cell -> !CellKind.isMissingLabel(cell)).distinct().toList();
    if (groups.size() > 2) {
      throw InputException.of(
          "%s, column %s has %d labels: %s. Choose two with setContrast, or test a number with"
              + " setLabelType(\"continuous\").",
          SOURCE, label.name(), groups.size(), Notes.some(groups));
    }
  }

  private int firstSize() {
    IntPredicate hasVector = sample -> !rows.get(sample).isNullAt(design.variables().size());
    return vector(IntStream.range(0, rows.size()).filter(hasVector).findFirst().orElse(0)).size();
  }

  private double[] values(int sample, int features) {
    double[] values = vector(sample).toArray();
    if (values.length != features) {
      throw InputException.of(
          "%s, row %d: the vector has %d entries, and there are %d features. Give all one size.",
          SOURCE, sample, values.length, features);
    }
    for (int j = 0; j < features; j++) {
      if (Math.abs(values[j]) > NumberStyle.LARGEST) {
        throw InputException.of(
            "%s, row %d, feature %s is %s, and the limit is 1e100. Correct it, or make it NaN.",
            SOURCE, sample, Notes.shown(name(j)), values[j]);
      }
    }
    return values;
  }

  private Vector vector(int sample) {
    Row row = rows.get(sample);
    if (row.get(row.size() - 1) instanceof Vector vector) {
      return vector;
    }
    throw InputException.of("%s, row %d: the vector is null. Take the row out.", SOURCE, sample);
  }

  /** The attribute's name, or else the index. */
  private String name(int feature) {
    if (attributes.attributes().isDefined()) {
      Attribute attribute = attributes.getAttr(feature);
      if (attribute.name().isDefined()) {
        return attribute.name().get();
      }
    }
    return Integer.toString(feature);
  }
}
