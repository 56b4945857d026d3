package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.prepare.TransformedFeatures;

/**
 * Finds the samples that lie far from their group, and says in what way.
 *
 * <p>Such a sample is at least twice as far from its group's medians as is typical, and outside the
 * spread of those distances. Two things excuse it: the model accounts for it, or it is only the far
 * end of a direction in which the other samples vary too, as with any strong factor.
 */
final class OutlyingSamples {
  private static final double TIMES_AS_FAR = 2;

  /** The chance that any sample lies so far out along a direction in which all vary normally. */
  private static final double LEVEL = 0.01;

  /** The direction is chosen by the sample itself, so this many deviations are always allowed. */
  private static final double ALLOWED_DEVIATIONS = 5;

  /** Values that range so many times more or less widely than the others' are on another scale. */
  private static final double OTHER_SCALE = 5;

  private static final int MOST_SUSPECTS = 100;

  /** The way in which a sample is out. */
  private enum Way {
    UNLOGGED(
        "values that range far more widely than the others', as if left unlogged. That distorts"
            + " every effect. Correct the file, or give %s."),
    FLAT(
        "values that range far less widely than the others', as if the run failed or was logged"
            + " once too often. That distorts every effect. Correct the file, or give %s."),
    SHIFTED(
        "values that are all higher or all lower than the others'. That inflates the variances and"
            + " hides real effects. Give --normalize median, or %s."),
    SCATTERED(
        "values far from the others'. An outlier inflates the variances, and so hides real effects"
            + " or fakes some. If something went wrong there, give %s.");

    private final String words;

    Way(String words) {
      this.words = words;
    }
  }

  private final Deviations deviations;
  private final CheckedModel model;
  private final double[] distances;
  private final double[] typical;

  private OutlyingSamples(Deviations deviations) {
    this.deviations = deviations;
    model = deviations.model();
    distances = new double[model.size()];
    Arrays.setAll(distances, i -> Deviations.distance(deviations.fromOwnGroup(i)));
    typical = Peers.typical(distances, model);
  }

  static List<SampleFinding> find(
      Deviations deviations, TransformedFeatures features, SampleNames names) {
    OutlyingSamples check = new OutlyingSamples(deviations);
    List<SampleFinding> findings = new ArrayList<>();
    Map<Way, List<Integer>> byWay = new EnumMap<>(Way.class);
    for (int sample : check.outliers()) {
      int nearer = check.nearerGroup(sample);
      if (nearer >= 0) {
        findings.add(MislabelledSamples.finding(check.model, sample, nearer, names));
      } else {
        Way way = features.transform().isForCounts() ? Way.SCATTERED : check.wayOf(sample);
        byWay.computeIfAbsent(way, none -> new ArrayList<>()).add(sample);
      }
    }
    byWay.forEach((way, samples) -> findings.add(check.finding(way, samples, names)));
    return findings;
  }

  private int[] outliers() {
    int[] judged = Indices.where(model.size(), i -> distances[i] > 0 && typical[i] > 0);
    if (judged.length == 0) {
      return judged;
    }
    double spread =
        RobustSpread.of(Arrays.stream(judged).mapToDouble(i -> Math.log(ratio(i))).toArray());
    // With few features a distance is itself noisy, which few samples may fail to show.
    double noise = 1 / Math.sqrt(deviations.features());
    double limit = Math.max(TIMES_AS_FAR, Math.exp(RobustSpread.FAR * Math.max(spread, noise)));
    int[] suspects = Arrays.stream(judged).filter(i -> ratio(i) >= limit).toArray();
    if (suspects.length == 0) {
      return suspects;
    }
    double[][] others =
        Arrays.stream(Indices.complement(suspects, model.size()))
            .mapToObj(i -> Deviations.clipped(deviations.fromOwnGroup(i)))
            .toArray(double[][]::new);
    Matrix residuals = deviations.residuals().transposed();
    return Arrays.stream(suspects)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -ratio(i)))
        .limit(MOST_SUSPECTS)
        .mapToInt(i -> i)
        .filter(i -> staysFarInTheModel(i, residuals.column(i)) && standsAlone(i, others))
        .sorted()
        .toArray();
  }

  private double ratio(int sample) {
    return distances[sample] / typical[sample];
  }

  /** Its subject, its batch or an extreme trait may be all that sets it apart. */
  private boolean staysFarInTheModel(int sample, double[] residuals) {
    double share = model.residualShare(sample);
    return share > 1e-6
        && Deviations.distance(Vectors.scaled(residuals, 1 / share))
            >= Math.sqrt(TIMES_AS_FAR) * typical[sample];
  }

  /** Projects the other samples on the line from its group to it. */
  private boolean standsAlone(int sample, double[][] others) {
    double[] direction = Deviations.clipped(deviations.fromOwnGroup(sample));
    double squares = 0;
    for (double[] other : others) {
      squares += Math.pow(Vectors.dot(direction, other), 2);
    }
    int freedom = Math.max(1, others.length - model.groupCount());
    double t = Vectors.dot(direction, direction) / Math.sqrt(squares / freedom);
    return t > ALLOWED_DEVIATIONS && TTests.pValue(t, freedom) * model.size() < LEVEL;
  }

  /** Another group from which the sample is no farther than is ordinary, or -1. */
  private int nearerGroup(int sample) {
    int nearest = -1;
    double least = Math.min(TIMES_AS_FAR * typical[sample], distances[sample] / 1.5);
    for (int group = 0; group < model.groups().size(); group++) {
      double distance = Deviations.distance(deviations.from(group, sample));
      if (distance < least && model.members(group).length >= Deviations.FEWEST_IN_A_GROUP) {
        nearest = group;
        least = distance;
      }
    }
    return nearest;
  }

  private Way wayOf(int sample) {
    double[] own = inDataUnits(deviations.filled(sample));
    double[] centre = inDataUnits(deviations.centre(model.groupOf()[sample]));
    double noise = Quantiles.median(deviations.scales()) * typical[sample];
    double range = RobustSpread.of(own) / Math.hypot(RobustSpread.of(centre), noise);
    boolean positive =
        Quantiles.of(own, 0.1) > 0 && Quantiles.median(own) > Quantiles.median(centre);
    if (range > OTHER_SCALE && positive) {
      return Way.UNLOGGED;
    }
    if (range < 1 / OTHER_SCALE) {
      return Way.FLAT;
    }
    double[] differences = deviations.fromOwnGroup(sample);
    double shift = Quantiles.medianOfObserved(inDataUnits(differences));
    Arrays.setAll(differences, j -> differences[j] - shift / deviations.scales()[j]);
    double left = Deviations.distance(differences);
    return left < TIMES_AS_FAR * typical[sample] && left < distances[sample] / 1.5
        ? Way.SHIFTED
        : Way.SCATTERED;
  }

  private double[] inDataUnits(double[] scaled) {
    double[] values = new double[scaled.length];
    Arrays.setAll(values, j -> scaled[j] * deviations.scales()[j]);
    return values;
  }

  private SampleFinding finding(Way way, List<Integer> samples, SampleNames names) {
    int[] rows = model.rowsOf(samples.stream().mapToInt(i -> i).toArray());
    return SampleFinding.of(
        Kind.OUTLIER,
        rows,
        "%s " + way.words,
        SampleNames.subject(names.of(rows), "has", "have"),
        names.exclusionOfRows(rows));
  }
}
