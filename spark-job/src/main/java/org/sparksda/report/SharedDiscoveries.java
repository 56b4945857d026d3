package org.sparksda.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sparksda.base.Counts;
import org.sparksda.base.Indices;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.store.Batches;
import org.sparksda.store.FeatureStore;

/**
 * Which features some contrasts have in common. A set of contrasts is a bit mask, in their order.
 *
 * @param pairs how many features each two contrasts both found
 * @param byCount how many features exactly one contrast found, exactly two, and so on
 * @param features of {@link Found}: those that the most contrasts found
 */
record SharedDiscoveries(int[][] pairs, int[] byCount, PageJson.Rows features) {
  private static final int LISTED = 1_000;

  /** A feature, the contrasts that found it up and down, and its smallest q-value in those. */
  record Found(long position, String name, String annotation, int up, int down, double q)
      implements Serializable {
    static Found of(ResultRow row, int contrast) {
      int bit = 1 << contrast;
      String annotation = row.annotations().isEmpty() ? "" : row.annotations().get(0);
      return new Found(
          row.position(),
          PageJson.clip(row.feature(), FeatureList.NAME_BYTES),
          PageJson.clip(annotation, FeatureList.NAME_BYTES),
          row.effect() > 0 ? bit : 0,
          row.effect() > 0 ? 0 : bit,
          row.qValue());
    }

    Found with(Found other) {
      return new Found(
          position, name, annotation, up | other.up, down | other.down, Math.min(q, other.q));
    }

    int contrasts() {
      return Integer.bitCount(up | down);
    }
  }

  private record Tally(int[][] pairs, int[] byCount, List<Found> listed) implements Serializable {
    static Tally of(Collection<Found> features, int contrasts) {
      int[][] pairs = new int[contrasts][contrasts];
      int[] byCount = new int[contrasts];
      for (Found found : features) {
        byCount[found.contrasts() - 1]++;
        int[] finders = Indices.where(contrasts, k -> ((found.up | found.down) & (1 << k)) != 0);
        for (int a : finders) {
          for (int b : finders) {
            pairs[a][b]++;
          }
        }
      }
      return new Tally(pairs, byCount, foundMostOften(features.stream()));
    }

    Tally plus(Tally other) {
      int[][] both = new int[pairs.length][];
      Arrays.setAll(both, a -> Counts.sum(pairs[a], other.pairs[a]));
      return new Tally(
          both,
          Counts.sum(byCount, other.byCount),
          foundMostOften(Stream.concat(listed.stream(), other.listed.stream())));
    }
  }

  /** Of fewer than 32 contrasts. Their rows are cut alike, so a feature's meet in one task. */
  static SharedDiscoveries of(List<ContrastOutcome> contrasts) {
    int count = contrasts.size();
    FeatureStore<Found> all = discoveries(contrasts.get(0), 0);
    for (int k = 1; k < count; k++) {
      all = all.zipPartitions(discoveries(contrasts.get(k), k), SharedDiscoveries::merged);
    }
    Tally tally =
        all.reduceInTask("shared discoveries", own -> Tally.of(own.toList(), count), Tally::plus);
    return new SharedDiscoveries(tally.pairs, tally.byCount, new PageJson.Rows(tally.listed));
  }

  private static FeatureStore<Found> discoveries(ContrastOutcome contrast, int number) {
    return contrast.rows().filter(ResultRow::selected).map(row -> Found.of(row, number));
  }

  private static Iterator<List<Found>> merged(
      Iterator<List<Found>> some, Iterator<List<Found>> others) {
    Map<Long, Found> found = new HashMap<>();
    Stream.concat(Batches.items(some), Batches.items(others))
        .forEach(one -> found.merge(one.position, one, Found::with));
    return List.of(List.copyOf(found.values())).iterator();
  }

  private static List<Found> foundMostOften(Stream<Found> features) {
    return features
        .sorted(
            Comparator.comparingInt((Found one) -> -one.contrasts())
                .thenComparingDouble(Found::q)
                .thenComparingLong(Found::position))
        .limit(LISTED)
        .toList();
  }
}
