package org.sparksda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SampleSheet;
import org.sparksda.screen.SampleArrays;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * What a feature's effect is: the design of the study. {@link Sda#screen} needs at least three
 * samples in each group, and takes one sample, two groups, pairs or a trait.
 *
 * <pre>{@code
 * Comparison.groups(arm).reference("control").adjustedFor(age)
 * }</pre>
 *
 * <p>Instances are immutable, and copy the arrays that they are given.
 */
public final class Comparison {
  private static final String SOURCE = "The comparison";
  private static final String GROUP = "group";
  private static final List<String> A_AND_B = List.of("A", "B");

  /** One column of a sample sheet. It checks its length against the data's number of rows. */
  private record Variable(String name, IntFunction<List<String>> cells) {}

  private final DesignRequest request;
  private final List<Variable> variables;
  private final List<Variable> matrix;

  private Comparison(
      DesignRequest.Builder request, List<Variable> variables, List<Variable> matrix) {
    this.request = request.build();
    this.variables = variables;
    this.matrix = matrix;
  }

  private Comparison(DesignRequest.Builder request, Variable... variables) {
    this(request, List.of(variables), List.of());
  }

  /** Each feature's mean, against zero. */
  public static Comparison oneSample() {
    return new Comparison(DesignRequest.builder());
  }

  /**
   * The mean of group A minus that of group B.
   *
   * @param inA for each row, true in group A and false in group B
   */
  public static Comparison twoGroups(boolean[] inA) {
    List<String> labels =
        IntStream.range(0, inA.length).mapToObj(i -> A_AND_B.get(inA[i] ? 0 : 1)).toList();
    return new Comparison(ofGroups().contrast(A_AND_B), variable(GROUP, "inA", labels));
  }

  /**
   * Groups by their labels. Say which to compare with {@link #contrast}, {@link #reference} or
   * {@link #interaction}. Two groups need none of those: {@code discover} then subtracts the
   * control, and {@code screen} the alphabetically earlier.
   *
   * @param labels one for each row; a row with null is left out, with a warning
   */
  public static Comparison groups(@Nullable String[] labels) {
    return new Comparison(ofGroups(), labelled(GROUP, "labels", labels));
  }

  /**
   * The mean of A minus B within pairs. A row that is in no pair is left out, with a warning.
   *
   * @param rowsOfA each pair's row in group A, counted from 0
   * @param rowsOfB the same pair's row in group B
   */
  public static Comparison paired(int[] rowsOfA, int[] rowsOfB) {
    if (rowsOfA.length != rowsOfB.length) {
      throw InputException.of(
          "rowsOfA has %d rows and rowsOfB has %d. Give both rows of every pair.",
          rowsOfA.length, rowsOfB.length);
    }
    int pairs = rowsOfA.length;
    int[] both = IntStream.concat(Arrays.stream(rowsOfA), Arrays.stream(rowsOfB)).toArray();
    return new Comparison(
        ofGroups().contrast(A_AND_B).pair("pair"),
        new Variable(GROUP, rows -> spread(both, rows, k -> A_AND_B.get(k / pairs))),
        new Variable("pair", rows -> spread(both, rows, k -> "pair " + k % pairs)));
  }

  /**
   * The slope of each feature on a numeric trait.
   *
   * @param trait a number for each row; a row with NaN is left out, with a warning
   */
  public static Comparison trait(double[] trait) {
    return new Comparison(
        DesignRequest.builder().traits(List.of("trait")), numeric("trait", "The trait", trait));
  }

  /**
   * The slope on each of several traits, each in a model of its own, on the rows that have it.
   *
   * @param traits by their names, in the order of the results
   */
  public static Comparison traits(Map<String, double[]> traits) {
    if (traits.isEmpty()) {
      throw new InputException("traits is empty. Give at least one.");
    }
    List<Variable> columns = new ArrayList<>();
    traits.forEach((name, values) -> columns.add(numeric(name, "The trait " + name, values)));
    return new Comparison(
        DesignRequest.builder().traits(List.copyOf(traits.keySet())), columns, List.of());
  }

  /**
   * Coefficients of any linear model.
   *
   * @param columns the model matrix: a number for each row in each named column, intercept included
   * @param coefficients the names of the columns to test, each as a contrast
   */
  public static Comparison designMatrix(Map<String, double[]> columns, String... coefficients) {
    if (columns.isEmpty() || coefficients.length == 0) {
      throw new InputException(
          "A design matrix needs columns, and the name of one or more to test.");
    }
    List<Variable> matrix = new ArrayList<>(List.of(new Variable("", SampleArrays::rowNames)));
    new TreeMap<>(columns)
        .forEach((name, values) -> matrix.add(numeric(name, "The column " + name, values)));
    return new Comparison(
        DesignRequest.builder().coefficients(List.of(coefficients)), List.of(), matrix);
  }

  /** The same groups, with one more contrast: A minus B. */
  public Comparison contrast(String a, String b) {
    return new Comparison(request.toBuilder().contrast(List.of(a, b)), variables, matrix);
  }

  /** The same groups, with one more contrast: (A − B) − (C − D). */
  public Comparison interaction(String a, String b, String c, String d) {
    return new Comparison(request.toBuilder().interaction(List.of(a, b, c, d)), variables, matrix);
  }

  /** The same groups, with a contrast of every other minus this one. */
  public Comparison reference(String label) {
    return new Comparison(request.toBuilder().reference(label), variables, matrix);
  }

  /**
   * The same comparison, adjusted by least squares for one more covariate. Give a factor of k
   * levels as k − 1 indicators. One sample cannot be adjusted, and pairs only in {@code discover}.
   *
   * @param covariate a number for each row; a row with NaN is left out, with a warning
   */
  public Comparison adjustedFor(double[] covariate) {
    if (request.groups().isEmpty() && request.traits().isEmpty() && matrix.isEmpty()) {
      throw new InputException(
          "One sample cannot be adjusted for a covariate. Leave adjustedFor out.");
    }
    List<String> names = new ArrayList<>(request.covariates());
    int number = names.size();
    names.add("covariate " + number);
    return with(
        request.toBuilder().covariates(names),
        numeric(names.get(number), "Covariate " + number, covariate));
  }

  /**
   * The same comparison of repeated measures or technical replicates. A subject's rows that are
   * alike in the design are merged, and what is left is compared within subjects.
   *
   * @param subjects whose each row is; a row with null is left out, with a warning
   */
  public Comparison ofSubjects(@Nullable String[] subjects) {
    return with(request.toBuilder().subject("subject"), labelled("subject", "subjects", subjects));
  }

  DesignRequest request() {
    return request;
  }

  MatchedSamples samples(int rows, Notes notes) {
    return SampleArrays.numbered(SOURCE, rows, columns(variables, rows), notes);
  }

  @Nullable SampleSheet matrix(int rows) {
    return matrix.isEmpty() ? null : SampleSheet.own("The design matrix", columns(matrix, rows));
  }

  private Comparison with(DesignRequest.Builder changed, Variable added) {
    Stream<Variable> others =
        variables.stream().filter(variable -> !variable.name.equals(added.name));
    return new Comparison(changed, Stream.concat(others, Stream.of(added)).toList(), matrix);
  }

  private static DesignRequest.Builder ofGroups() {
    return DesignRequest.builder().groups(List.of(GROUP));
  }

  private static List<SampleSheet.Column> columns(List<Variable> variables, int rows) {
    return variables.stream()
        .map(own -> new SampleSheet.Column(own.name, own.cells.apply(rows)))
        .toList();
  }

  private static Variable labelled(String name, String argument, @Nullable String[] labels) {
    return variable(
        name, argument, Arrays.stream(labels).map(label -> label == null ? "" : label).toList());
  }

  /** A double's text gives exactly that double back. */
  private static Variable numeric(String name, String argument, double[] given) {
    double[] values = given.clone();
    Variable texts =
        variable(name, argument, Arrays.stream(values).mapToObj(Double::toString).toList());
    return new Variable(
        name,
        rows -> {
          for (int row = 0; row < values.length; row++) {
            if (Math.abs(values[row]) > NumberStyle.LARGEST) {
              throw InputException.of(
                  "%s is %s in row %d. Correct it, or make it NaN.", argument, values[row], row);
            }
          }
          return texts.cells.apply(rows);
        });
  }

  private static Variable variable(String name, String argument, List<String> cells) {
    return new Variable(
        name,
        rows -> {
          if (cells.size() != rows) {
            throw InputException.of(
                "%s has %d values, and the data have %d rows. Give a row and a value for each sample.",
                argument, cells.size(), rows);
          }
          return cells;
        });
  }

  /** The k-th of the paired rows gets the k-th label, and the other rows none. */
  private static List<String> spread(int[] paired, int rows, IntFunction<String> label) {
    List<String> cells = new ArrayList<>(Collections.nCopies(rows, ""));
    for (int k = 0; k < paired.length; k++) {
      if (paired[k] < 0 || paired[k] >= rows) {
        throw InputException.of(
            "A pair has the row %d, and the data have the rows 0 to %d. Correct it.",
            paired[k], rows - 1);
      }
      if (!cells.set(paired[k], label.apply(k)).isEmpty()) {
        throw InputException.of("The pairs use the row %d twice. Use each once.", paired[k]);
      }
    }
    return cells;
  }
}
