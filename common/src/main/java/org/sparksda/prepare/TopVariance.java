package org.sparksda.prepare;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.sparksda.base.InputException;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;
import org.sparksda.store.Sorting;

/**
 * Keeps the most variable features.
 *
 * @param amount how many; below 1, what share
 */
public record TopVariance(double amount) implements Serializable {

  /** A feature's place in the order: the most variable first, and of equal ones the earlier. */
  record Rank(double variance, long position) implements Comparable<Rank>, Serializable {
    static final Rank LAST = new Rank(-1, 0);

    @Override
    public int compareTo(Rank other) {
      int order = Double.compare(other.variance, variance);
      return order != 0 ? order : Long.compare(position, other.position);
    }
  }

  public TopVariance {
    if (!(amount > 0 && Double.isFinite(amount)) || (amount > 1 && amount != Math.rint(amount))) {
      throw InputException.of(
          "--top-variance is %s. Give a whole number of features, or a share between 0 and 1.",
          amount);
    }
  }

  /** How many of so many features are kept. A share is rounded up, in decimal: 0.07 of 100 is 7. */
  public long kept(long features) {
    if (amount >= 1) {
      return (long) Math.min(amount, (double) features);
    }
    BigDecimal share = BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(features));
    return share.setScale(0, RoundingMode.CEILING).longValue();
  }

  /** The last of so many features that is kept. */
  Rank lastKept(FeatureStore<Rank> ranks, long features) {
    long last = kept(features) - 1;
    FeatureStore<Rank> sorted =
        Sorting.sorted(ranks, features, FeatureStore.LIGHT_ITEM, rank -> rank, Rank::compareTo);
    return Indexed.of(sorted, "variances")
        .filter(rank -> rank.index() == last)
        .collect("variances")
        .get(0)
        .value();
  }
}
