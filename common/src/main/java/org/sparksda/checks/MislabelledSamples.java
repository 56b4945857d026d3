package org.sparksda.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.text.Notes;

/**
 * Finds the samples that lie with another group, where two groups are clearly apart.
 *
 * <p>Each sample gets a position on the line from one group's mean, at 0, to the other's, at 1. The
 * means are taken without the sample, which would otherwise draw its own group's towards it.
 */
final class MislabelledSamples {
  /** A sample so far along the way to the other group is far more like that one. */
  private static final double ACROSS = 0.75;

  /** The groups must be so many standard deviations apart, or a sample between them is no news. */
  private static final double SEPARATION = 5;

  /** Values count up to so many standard deviations beyond the groups' medians. */
  private static final double MARGIN = 2;

  private static final double LEVEL = 0.001;
  private static final int MOST_GROUPS = 12;

  /** At most one sample in so many is taken for mislabelled. */
  private static final int FEWEST_FOR_ONE = 5;

  private final Deviations deviations;
  private final CheckedModel model;
  private final double[][] values;

  private MislabelledSamples(Deviations deviations) {
    this.deviations = deviations;
    model = deviations.model();
    values = new double[model.size()][];
    Arrays.setAll(values, deviations::filled);
    for (int j = 0; j < deviations.features(); j++) {
      clip(j);
    }
  }

  /** Keeps one wild value from carrying its sample across. */
  private void clip(int feature) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < model.groupCount(); group++) {
      least = Math.min(least, deviations.centre(group)[feature]);
      most = Math.max(most, deviations.centre(group)[feature]);
    }
    for (double[] own : values) {
      own[feature] = Math.max(least - MARGIN, Math.min(most + MARGIN, own[feature]));
    }
  }

  static List<SampleFinding> find(Deviations deviations, SampleNames names) {
    CheckedModel model = deviations.model();
    int[] groups =
        Indices.where(
            model.groups().size(), g -> model.members(g).length >= Deviations.FEWEST_IN_A_GROUP);
    if (groups.length < 2 || groups.length > MOST_GROUPS) {
      return List.of();
    }
    MislabelledSamples check = new MislabelledSamples(deviations);
    Map<Integer, SampleFinding> findings = new TreeMap<>();
    for (int a = 0; a < groups.length; a++) {
      for (int b = a + 1; b < groups.length; b++) {
        for (int sample : check.between(groups[a], groups[b])) {
          int other = model.groupOf()[sample] == groups[a] ? groups[b] : groups[a];
          findings.putIfAbsent(sample, finding(model, sample, other, names));
        }
      }
    }
    return List.copyOf(findings.values());
  }

  static SampleFinding finding(CheckedModel model, int sample, int other, SampleNames names) {
    int[] rows = {model.rows()[sample]};
    return SampleFinding.of(
        Kind.OTHER_GROUP,
        rows,
        "The sample %s is labelled %s, but is far more like the samples of %s. A wrong label shrinks"
            + " the effects and hides some. Check your records, then correct the sheet or give %s.",
        names.of(rows[0]),
        Notes.shown(model.groups().get(model.groupOf()[sample])),
        Notes.shown(model.groups().get(other)),
        names.exclusionOfRows(rows));
  }

  /** The samples of either group that lie with the other. */
  private int[] between(int groupA, int groupB) {
    Side a = new Side(groupA);
    Side b = new Side(groupB);
    a.placeAgainst(b);
    b.placeAgainst(a);
    // Each side's scores grow towards the other, so the middles are their sum apart, negated.
    double gap = -(a.middle + b.middle);
    int[] crossed = IntStream.concat(a.beyond(ACROSS * gap), b.beyond(ACROSS * gap)).toArray();
    int freedom = a.members.length + b.members.length - crossed.length - 2;
    // Where many samples cross, the groups are not apart, and those that stay only look tight.
    boolean few =
        crossed.length > 0
            && FEWEST_FOR_ONE * crossed.length <= a.members.length + b.members.length;
    if (gap <= 0 || !few) {
      return new int[0];
    }
    double pooled = (a.squaresWithin(ACROSS * gap) + b.squaresWithin(ACROSS * gap)) / freedom;
    double variance =
        Math.max(
            pooled, Math.max(a.varianceIfCrossed(ACROSS * gap), b.varianceIfCrossed(ACROSS * gap)));
    double t = gap / Math.sqrt(variance);
    if (!(t > SEPARATION) || TTests.pValue(t, freedom) * model.size() > LEVEL) {
      return new int[0];
    }
    Matrix residuals = deviations.residuals().transposed();
    return Arrays.stream(crossed)
        .filter(
            i -> {
              double[] axis = model.groupOf()[i] == groupA ? a.axis(i, b) : b.axis(i, a);
              // A batch or a subject that is in the model may be what moves it.
              double moved = Vectors.dot(residuals.column(i), axis) / model.residualShare(i);
              return model.residualShare(i) > 1e-6 && moved > gap / 2;
            })
        .toArray();
  }

  /** One of the two groups. */
  private final class Side {
    private final int[] members;
    private final double[] mean;

    /** Each member's projection on its axis, from the point halfway between the groups. */
    private final double[] scores;

    private double middle;

    Side(int group) {
      members = model.members(group);
      mean = new double[deviations.features()];
      Arrays.stream(members).forEach(i -> Vectors.add(mean, 1.0 / members.length, values[i]));
      scores = new double[members.length];
    }

    void placeAgainst(Side other) {
      for (int k = 0; k < members.length; k++) {
        double[] axis = axis(members[k], other);
        double[] offset = values[members[k]].clone();
        Vectors.add(offset, -1, other.mean);
        Vectors.add(offset, 0.5, axis);
        scores[k] = Vectors.dot(offset, axis);
      }
      middle = Quantiles.median(scores);
    }

    /** From the mean of this group's other members to that of the other group. */
    double[] axis(int sample, Side other) {
      double rest = members.length - 1;
      double[] axis = other.mean.clone();
      Vectors.add(axis, -members.length / rest, mean);
      Vectors.add(axis, 1 / rest, values[sample]);
      return axis;
    }

    IntStream beyond(double limit) {
      return IntStream.range(0, members.length)
          .filter(k -> scores[k] - middle > limit)
          .map(k -> members[k]);
    }

    /** Of the members that stay, since a sample is judged by its own group's spread. Else 0. */
    double varianceIfCrossed(double limit) {
      long crossed = beyond(limit).count();
      return crossed == 0 ? 0 : squaresWithin(limit) / Math.max(1, members.length - crossed - 1);
    }

    double squaresWithin(double limit) {
      return Arrays.stream(scores)
          .map(s -> s - middle)
          .filter(d -> d <= limit)
          .map(d -> d * d)
          .sum();
    }
  }
}
