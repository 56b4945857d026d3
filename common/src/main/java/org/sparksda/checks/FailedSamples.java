package org.sparksda.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.text.Notes;

/** Finds the samples that hold nothing: one value throughout, or hardly any counts. */
final class FailedSamples {
  private static final int FEWEST_VALUES = 10;

  /** A library is small with so many times fewer counts than the median one. */
  private static final double SMALL = 10;

  /** With so many times fewer it has failed, however much the others vary. */
  private static final double TINY = 100;

  private FailedSamples() {}

  static List<SampleFinding> find(TransformedFeatures features, SampleNames names) {
    return features.transform().isForCounts()
        ? smallLibraries(features.totalCounts(), names)
        : constantSamples(features, names);
  }

  private static List<SampleFinding> smallLibraries(double[] totals, SampleNames names) {
    double median = Quantiles.median(totals);
    double spread = RobustSpread.of(Arrays.stream(totals).map(Math::log).toArray());
    double factor = Math.min(TINY, Math.max(SMALL, Math.exp(RobustSpread.FAR * spread)));
    int[] rows = Indices.where(totals.length, row -> factor * totals[row] < median);
    if (rows.length == 0) {
      return List.of();
    }
    List<String> counted =
        Arrays.stream(rows)
            .mapToObj(row -> String.format(Locale.ROOT, "%s (%,.0f)", names.of(row), totals[row]))
            .toList();
    return List.of(
        SampleFinding.of(
            Kind.OUTLIER,
            rows,
            "%s very few counts, where the median sample has %,.0f. A failed library is mostly"
                + " noise, which distorts the effects and hides real ones. To go without, give %s.",
            SampleNames.subject(counted, "has", "have"),
            median,
            names.exclusionOfRows(rows)));
  }

  /** It looks at the samples as they were read, since merging would hide one. */
  private static List<SampleFinding> constantSamples(
      TransformedFeatures features, SampleNames names) {
    List<String> all = features.plan().names();
    int[] samples = Indices.where(all.size(), i -> isConstant(features.rawSample(), i));
    if (samples.length == 0 || 2 * samples.length > all.size()) {
      return List.of();
    }
    return List.of(
        SampleFinding.of(
            Kind.OUTLIER,
            Arrays.stream(samples).map(names::rowOf).sorted().distinct().toArray(),
            "%s the same value for every feature, as an empty or failed run has. That swamps the"
                + " variances and hides real effects. To go without, give %s.",
            SampleNames.subject(
                Arrays.stream(samples).mapToObj(i -> Notes.shown(all.get(i))).toList(),
                "has",
                "have"),
            names.exclusionOfSamples(samples)));
  }

  private static boolean isConstant(List<double[]> features, int sample) {
    double common = Double.NaN;
    int observed = 0;
    for (double[] values : features) {
      if (!Double.isNaN(values[sample])) {
        if (observed++ > 0 && values[sample] != common) {
          return false;
        }
        common = values[sample];
      }
    }
    return observed >= FEWEST_VALUES;
  }
}
