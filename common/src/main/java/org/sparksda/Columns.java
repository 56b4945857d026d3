package org.sparksda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.Procedure;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.prepare.LibrarySizes;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.Panel;
import org.sparksda.prepare.Transform;

/** Checks and prepares the columns of a caller's array. Its messages speak in indices. */
final class Columns {
  private static final int LISTED = 10;

  private final double[][] data;
  private final Comparison.Layout layout;
  private final Procedure procedure;
  private final List<String> warnings = new ArrayList<>();

  Columns(double[][] data, Comparison comparison, Procedure procedure) {
    checkShape(data);
    this.data = data;
    this.layout = comparison.on(data.length);
    this.procedure = procedure;
  }

  Panel prepare() {
    warn(
        "Left out the rows in no pair, or without a trait or covariate",
        Indices.complement(layout.samples(), data.length));
    List<double[]> columns =
        Arrays.stream(Indices.all(data[0].length)).mapToObj(this::column).toList();
    FeaturePreparer preparation =
        new FeaturePreparer(
            procedure.transform(),
            librarySizes(columns),
            layout.smallestGroup(),
            procedure.missing(),
            layout.pairs());
    List<FeaturePreparer.Feature> features = columns.stream().map(preparation::apply).toList();
    report(features);
    return Panel.of(features, procedure.topVariance(), layout.design());
  }

  List<String> warnings() {
    return warnings;
  }

  private static void checkShape(double[][] data) {
    for (int row = 0; row < data.length; row++) {
      if (data[row] == null) {
        throw InputException.of("data[%d] is null. Give each sample a row of values.", row);
      }
      if (data[row].length != data[0].length) {
        throw InputException.of(
            "data[%d] has %d values, and data[0] has %d. Give every sample a value or NaN for each"
                + " feature.",
            row, data[row].length, data[0].length);
      }
    }
    if (data.length == 0 || data[0].length == 0) {
      throw new InputException(
          "The data are empty. Give a row for each sample and a column for each feature.");
    }
  }

  private double[] column(int column) {
    return Arrays.stream(layout.samples()).mapToDouble(row -> value(row, column)).toArray();
  }

  private double value(int row, int column) {
    double value = data[row][column];
    if (Math.abs(value) > FeaturePreparer.LARGEST) {
      throw InputException.of(
          "data[%d][%d] is %s, and the limit is 1e100. Correct it, or make it NaN.",
          row, column, value);
    }
    if (Double.isNaN(value) && procedure.missing() == MissingPolicy.REFUSE) {
      throw InputException.of(
          "data[%d][%d] is missing. Fill it in, or choose Missing.DROP or Missing.IMPUTE.",
          row, column);
    }
    if (!procedure.transform().accepts(value)) {
      throw InputException.of(
          "data[%d][%d] is %s, which the transform %s cannot take. If the data are logarithms"
              + " already, leave it out.",
          row, column, value, Words.of(procedure.transform()));
    }
    return value;
  }

  private double[] librarySizes(List<double[]> columns) {
    if (procedure.transform() != Transform.LOGCPM) {
      return new double[0];
    }
    double[] sizes = LibrarySizes.of(columns, layout.samples().length).sizes();
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] == 0) {
        throw InputException.of("data[%d] has no counts at all. Take it out.", layout.samples()[i]);
      }
    }
    return sizes;
  }

  private void report(List<FeaturePreparer.Feature> features) {
    int[] missing = with(FeatureStatus.MISSING, features);
    int[] constant = with(FeatureStatus.CONSTANT, features);
    int[] rare = with(FeatureStatus.FILTERED, features);
    int[] testable = with(FeatureStatus.TESTED, features);
    if (testable.length == 0) {
      throw InputException.of(
          "The data have no feature left to test: %d have missing values, %d are constant and %d"
              + " have too few counts. %s",
          missing.length,
          constant.length,
          rare.length,
          missing.length > 0 && procedure.missing() == MissingPolicy.DROP
              ? "Choose Missing.IMPUTE, or take out the rows that lack the most."
              : "Check that each row is a sample.");
    }
    warn("Did not test the columns with missing values", missing);
    warn("Did not test the constant columns", constant);
    warn("Filtered out the columns with too few counts", rare);
    warn(
        "Imputed missing values in the columns",
        Arrays.stream(testable)
            .filter(j -> Arrays.stream(features.get(j).values()).anyMatch(Double::isNaN))
            .toArray());
  }

  private static int[] with(FeatureStatus status, List<FeaturePreparer.Feature> features) {
    return Indices.where(features.size(), j -> features.get(j).status() == status);
  }

  private void warn(String what, int[] indices) {
    if (indices.length > 0) {
      String first =
          Arrays.stream(indices)
              .limit(LISTED)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", "));
      String rest = indices.length > LISTED ? " and " + (indices.length - LISTED) + " more" : "";
      warnings.add(what + ": " + first + rest + ".");
    }
  }
}
