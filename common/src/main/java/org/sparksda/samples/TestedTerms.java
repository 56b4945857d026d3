package org.sparksda.samples;

import java.util.List;
import org.sparksda.linalg.Vectors;
import org.sparksda.text.Notes;

/**
 * The columns of a model that its contrasts are made of: groups' indicators, a trait, or the
 * columns of a design matrix. Covariates and subjects are added to them later.
 *
 * @param name what messages call the columns together
 * @param columns a number for each row of the model
 * @param groupOf each row's place among the groups, or 0 if there are none
 */
record TestedTerms(
    Kind kind,
    String file,
    String name,
    List<String> columnNames,
    List<double[]> columns,
    List<Effect> effects,
    List<String> groups,
    int[] groupOf) {

  enum Kind {
    /** A column of ones. */
    MEAN,
    /** An indicator for each group. */
    GROUPS,
    /** A column of ones, and the trait. */
    TRAIT,
    MATRIX
  }

  /**
   * A weighted sum of the columns' coefficients.
   *
   * @param words the effect in words, without numbers of samples
   * @param counted the same with them
   */
  record Effect(String name, String words, String counted, double[] weights) {}

  static TestedTerms ofMean(int rows, String noun) {
    String counted = "the mean of " + Notes.count(rows, noun) + " against zero";
    Effect mean = new Effect("mean", "the mean against zero", counted, Vectors.ones(1));
    return new TestedTerms(
        Kind.MEAN,
        "The data",
        "the mean",
        List.of("mean"),
        List.of(Vectors.ones(rows)),
        List.of(mean),
        List.of(),
        new int[rows]);
  }

  static TestedTerms ofTrait(SheetVariable trait, double[] values, String noun) {
    String words = "the slope on " + trait.name();
    String counted = words + " (" + Notes.count(values.length, noun) + ")";
    return new TestedTerms(
        Kind.TRAIT,
        trait.file(),
        trait.name(),
        List.of("intercept", trait.name()),
        List.of(Vectors.ones(values.length), values),
        List.of(new Effect(trait.name(), words, counted, new double[] {0, 1})),
        List.of(),
        new int[values.length]);
  }

  /** Whether it is one difference of two groups. A is then group 0. */
  boolean isTwoGroups() {
    return groups.size() == 2 && effects.size() == 1;
  }
}
