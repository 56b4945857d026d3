package org.sparksda.ml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.sparksda.io.data.Measurements;
import org.sparksda.method.Procedure;
import org.sparksda.ml.ParamCheck.LabelType;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.study.PreparationOptions;
import org.sparksda.study.Study;
import org.sparksda.text.CellKind;
import org.sparksda.text.Notes;

/** A DataFrame with a row for each sample, collected and made into a study. */
final class SampleRows {
  private static final String SOURCE = "The DataFrame";

  private final DesignRequest design;
  private final AttributeGroup attributes;

  /** Each has the design's variables, and then the vector. */
  private final List<Row> rows;

  private final Notes notes = new Notes();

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
    String label =
        type == LabelType.NONE
            ? null
            : Frames.field(schema, params.getLabelCol(), "labelCol").name();
    String pair =
        params.isSet(params.pairCol())
            ? Frames.field(schema, params.getPairCol(), "pairCol").name()
            : null;
    List<String> covariates = List.of(params.getCovariateCols());
    List<String> categorical =
        covariates.stream()
            .filter(name -> Frames.holdsLabels(Frames.field(schema, name, "covariateCols")))
            .toList();
    return new DesignRequest(
        type == LabelType.CATEGORICAL ? label : null,
        List.of(params.getContrast()),
        pair,
        covariates,
        categorical,
        type == LabelType.CONTINUOUS ? label : null);
  }

  Study study(Procedure procedure) {
    List<SampleSheet.Column> columns = new ArrayList<>();
    for (String variable : design.variables()) {
      columns.add(Frames.texts(variable, rows, columns.size()));
    }
    if (design.group() != null && design.contrast().isEmpty()) {
      checkBinary(columns.get(0));
    }
    SampleSheet sheet = new SampleSheet(SOURCE, columns, List.of(), SampleSheet.Kind.OWN);
    List<String> names = IntStream.range(0, rows.size()).mapToObj(i -> "row " + i).toList();
    SheetHints hints = SheetHints.of(null, null, design.variables(), notes);
    SamplePlan plan = SamplePlan.of(new MatchedSamples(names, sheet, hints, notes), design, notes);
    return Study.of(
        measurements(plan.samples()), plan, PreparationOptions.of(SOURCE, procedure), notes);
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

  private Measurements measurements(int[] samples) {
    int features = attributes.size() >= 0 ? attributes.size() : vector(samples[0]).size();
    InputLimits.checkMemory(SOURCE, 2L * Double.BYTES * features * samples.length);
    double[][] columns = new double[features][samples.length];
    for (int i = 0; i < samples.length; i++) {
      double[] values = vector(samples[i]).toArray();
      if (values.length != features) {
        throw InputException.of(
            "%s, row %d: the vector has %d entries, and there are %d features. Give all one size.",
            SOURCE, samples[i], values.length, features);
      }
      for (int j = 0; j < features; j++) {
        if (Math.abs(values[j]) > FeaturePreparer.LARGEST) {
          throw InputException.of(
              "%s, row %d, feature %s is %s, and the limit is 1e100. Correct it, or make it NaN.",
              SOURCE, samples[i], Notes.shown(name(j)), values[j]);
        }
        columns[j][i] = values[j];
      }
    }
    List<String> names = IntStream.range(0, features).mapToObj(this::name).toList();
    return new Measurements(names, List.of(), List.of(), Arrays.asList(columns));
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
