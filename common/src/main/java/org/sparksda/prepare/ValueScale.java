package org.sparksda.prepare;

import org.jspecify.annotations.Nullable;

/**
 * What kind of numbers the data hold, judged by a sample of the features.
 *
 * <p>Unlogged values are told from logarithms by noise that grows with the level, and never by
 * their size, so that logarithms stay logarithms in any unit. Counts are told from intensities by
 * their small values: those are whole, or have Poisson noise.
 *
 * @param transform none, log2 or voom
 * @param reason why, as a clause that follows "since"
 * @param doubt what else they may be, and the option for that
 * @param missingZeros whether there are zeros far below all the other values
 */
record ValueScale(
    Transform transform, String reason, @Nullable String doubt, boolean missingZeros) {
  /** Percentages end here, and log₂(x + 1) would not suit smaller values. */
  private static final double LARGEST_PERCENTAGE = 100;

  /** Most tables of counts have values below this, even after a filter. */
  private static final double MODEST_COUNT = 100;

  /** Hardly any table of counts has its twentieth smallest part above this. */
  private static final double LARGE_COUNT = 1_000;

  /** The variance of counts is at least their mean. This leaves room for sampling error. */
  private static final double POISSON_DISPERSION = 0.75;

  static ValueScale of(ValueShape values) {
    if (values.positives() == 0 || values.negatives() > 0) {
      return withNegatives(values);
    }
    if (values.wholeShare(Double.POSITIVE_INFINITY) == 1 && areSmallCounts(values)) {
      return new ValueScale(Transform.VOOM, "the values are small counts", null, false);
    }
    return values.isUnlogged() ? unlogged(values) : logged(values);
  }

  private static ValueScale withNegatives(ValueShape values) {
    boolean tailed =
        values.positives() > 3 * values.negatives()
            && values.quantile(0.99) > 10 * values.quantile(0.5)
            && values.isUnlogged();
    String doubt =
        "unlogged intensities with some negative values or codes. Name the codes in"
            + " --missing-values, or take logarithms first";
    String reason = values.negatives() > 0 ? "some values are negative" : "no value is positive";
    return new ValueScale(Transform.NONE, reason, tailed ? doubt : null, false);
  }

  /** Counts of a few, as of single cells, span too little for a trend. Genotypes end at 2. */
  private static boolean areSmallCounts(ValueShape values) {
    return values.quantile(1) > 2
        && values.quantile(0.5) <= 10
        && (!values.isSparse() || values.quantile(0.05) == 1)
        && values.dispersion() > POISSON_DISPERSION;
  }

  private static ValueScale unlogged(ValueShape values) {
    boolean gap = values.zerosStandApart(Math::log1p) && values.quantile(0) > 5;
    if (!gap && values.quantile(1) > 2 && values.quantile(0.05) <= LARGE_COUNT) {
      ValueScale counts = asCounts(values);
      if (counts != null) {
        return counts;
      }
    }
    if (values.quantile(1) <= LARGEST_PERCENTAGE) {
      return small(values);
    }
    String reason =
        values.zeros() > 0 && !gap
            ? "the values look like TPM or other scaled counts (the counts give a better test)"
            : "the values look like unlogged intensities";
    String doubt = "too small for log2(x + 1), as most are below 1. If so, take logarithms first";
    return new ValueScale(Transform.LOG2, reason, values.quantile(0.75) < 1 ? doubt : null, gap);
  }

  private static @Nullable ValueScale asCounts(ValueShape values) {
    boolean modest = values.quantile(0.01) <= MODEST_COUNT;
    if (values.wholeShare(Double.POSITIVE_INFINITY) == 1) {
      String doubt = "intensities, as none is small. If so, give --transform log2";
      return values.dispersion() > POISSON_DISPERSION
          ? new ValueScale(
              Transform.VOOM,
              "the values are whole numbers that look like counts",
              modest ? null : doubt,
              false)
          : null;
    }
    // A gene whose reads map nowhere else keeps a whole count. Rounding gives a tenth at most.
    boolean partlyWhole = modest && values.wholeShare(LARGE_COUNT) > 0.2;
    boolean poisson = values.zeros() > 0 && values.dispersionBetween(0.3, 3) > POISSON_DISPERSION;
    return (partlyWhole || poisson) && values.quantile(1) > LARGEST_PERCENTAGE
        ? new ValueScale(
            Transform.VOOM,
            "the values look like estimated counts, as from Salmon or RSEM",
            partlyWhole
                ? null
                : "TPM or intensities, as few are whole. If so, give --transform log2",
            false)
        : null;
  }

  /** Values that fill the range up to 1 or 100 are shares, such as methylation's beta values. */
  private static ValueScale small(ValueShape values) {
    double most = values.quantile(1);
    if ((most > 0.8 && most <= 1) || (most > 80 && values.quantile(0.98) > 50)) {
      return new ValueScale(
          Transform.NONE, "the values look like shares or percentages", null, false);
    }
    return new ValueScale(
        Transform.NONE,
        "the values are too small for log2(x + 1)",
        "unlogged, as their noise grows with their level. If so, take logarithms first",
        false);
  }

  private static ValueScale logged(ValueShape values) {
    boolean likeCounts =
        values.wholeShare(Double.POSITIVE_INFINITY) == 1
            && values.dispersion() > POISSON_DISPERSION
            && values.variation() > 0.15
            && (!values.isSparse() || values.quantile(0) == 1)
            && values.quantile(1) > LARGEST_PERCENTAGE;
    return new ValueScale(
        Transform.NONE,
        "the values look like logarithms or are on a scale that needs none",
        likeCounts ? "counts, as all are whole. If so, give --transform voom" : null,
        values.zerosStandApart(x -> x));
  }
}
