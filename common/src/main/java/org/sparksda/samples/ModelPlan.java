package org.sparksda.samples;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.Design;
import org.sparksda.design.Pairs;
import org.sparksda.linalg.Vectors;

/**
 * One linear model of some of a study's rows, and the contrasts that are tested in it.
 *
 * @param rows their places among the study's, ascending
 * @param names of those rows
 * @param pairs by their places among those rows, if the designs are of the pairs' differences
 * @param groups the labels of the designs' groups, by their numbers; none for a trait
 */
public record ModelPlan(
    int[] rows,
    List<String> names,
    @Nullable Pairs pairs,
    List<String> groups,
    List<Contrast> contrasts)
    implements Serializable {

  /**
   * One effect to test.
   *
   * @param name as {@code results.tsv} has it: A - B, or a trait's name
   * @param description in words, with the numbers of samples and the covariates
   */
  public record Contrast(String name, String description, Design design) implements Serializable {}

  /** The first contrast's. All have the same model. */
  public Design design() {
    return contrasts.get(0).design();
  }

  /** The same model, without the weight of its other contrasts. */
  public ModelPlan withFirstContrast() {
    return new ModelPlan(rows, names, pairs, groups, List.of(contrasts.get(0)));
  }

  public List<Design> designs() {
    return contrasts.stream().map(Contrast::design).toList();
  }

  /** From a value for each of the study's rows, one for each row of the designs. */
  public double[] valuesOf(double[] all) {
    double[] own = rows.length == all.length ? all : Vectors.gather(all, rows);
    return pairs == null ? own : pairs.differences(own);
  }

  /** The name of a row of the designs: a sample's, or a pair's two. */
  public String nameOf(int row) {
    return pairs == null
        ? names.get(row)
        : names.get(pairs.inA()[row]) + " − " + names.get(pairs.inB()[row]);
  }

  /** Whether each feature's own mean is tested against zero. */
  public boolean isOneSample() {
    return pairs == null && design().kind() == Design.Kind.ONE_SAMPLE;
  }

  /** The smallest group's size. A trait has no groups, and counts as two equal ones. */
  public int smallestGroup() {
    return groups.isEmpty() && !isOneSample() ? (rows.length + 1) / 2 : design().smallestGroup();
  }
}
