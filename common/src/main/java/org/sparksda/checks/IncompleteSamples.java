package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.prepare.TransformedFeatures;

/** Finds the samples that lack many more values than the others do. */
final class IncompleteSamples {
  /** A sample that lacks a smaller share of the features costs little. */
  private static final double SMALLEST_SHARE = 0.05;

  /** So many times the typical sample's missing values are too many. */
  private static final double TIMES_AS_MANY = 3;

  /** Counts of missing values vary by their square roots. So many of those are not chance. */
  private static final double BEYOND_CHANCE = 4;

  private IncompleteSamples() {}

  static List<SampleFinding> find(
      TransformedFeatures features, CheckedModel model, SampleNames names) {
    double[] lacking = new double[model.size()];
    int measured = 0;
    for (double[] all : CheckedFeatures.any(features)) {
      int[] holes = Indices.where(model.size(), i -> Double.isNaN(all[model.rows()[i]]));
      if (holes.length < model.size()) {
        measured++;
        Arrays.stream(holes).forEach(i -> lacking[i]++);
      }
    }
    double total = measured;
    double[] typical = Peers.typical(lacking, model);
    int[] samples = Indices.where(model.size(), i -> isTooMany(lacking[i], typical[i], total));
    if (samples.length == 0) {
      return List.of();
    }
    List<String> shares = new ArrayList<>();
    for (int i : samples) {
      shares.add(names.of(model.rows()[i]) + " (" + Math.round(100 * lacking[i] / total) + "%)");
    }
    int[] rows = model.rowsOf(samples);
    return List.of(
        SampleFinding.of(
            Kind.MISSING_VALUES,
            rows,
            "%s many more values than the median sample (%.0f%%). %s To go without, give %s.",
            SampleNames.subject(shares, "lacks", "lack"),
            100 * Quantiles.median(lacking) / total,
            features.dropsIncomplete()
                ? "A feature with a missing value is not tested."
                : "That is a sign of a failed run, whose other values may bias the effects.",
            names.exclusionOfRows(rows)));
  }

  /** Where most samples lack much, a failed one shows by how little it has left. */
  private static boolean isTooMany(double lacking, double typical, double features) {
    boolean many = lacking > TIMES_AS_MANY * typical && lacking >= SMALLEST_SHARE * features;
    boolean littleLeft = TIMES_AS_MANY * (features - lacking) < features - typical;
    return (many || littleLeft) && lacking - typical > BEYOND_CHANCE * Math.sqrt(typical + 1) + 1;
  }
}
