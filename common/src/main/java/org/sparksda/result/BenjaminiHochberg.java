package org.sparksda.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sparksda.method.QValues;
import org.sparksda.store.Batches;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;
import org.sparksda.store.Sorting;

/**
 * The adjusted p-values of {@link QValues#benjaminiHochberg}, for p-values that nobody holds all
 * of. With m of them, that of rank k is the least of m · p_i / i over the ranks i ≥ k.
 */
final class BenjaminiHochberg {
  private static final String NAME = "adjusted p-values";

  private BenjaminiHochberg() {}

  /** Each keeps its index. There are at most {@code most} of them. */
  static FeatureStore<Indexed<Double>> adjust(FeatureStore<Indexed<Double>> pValues, long most) {
    FeatureStore<Indexed<Double>> descending =
        Sorting.sorted(
                pValues,
                most,
                FeatureStore.LIGHT_ITEM,
                Indexed::value,
                (a, b) -> Double.compare(b, a))
            .cached("sorted p-values");
    long m = descending.reduce(NAME, Stream::count, Long::sum);
    FeatureStore<Indexed<Double>> scaled =
        Indexed.of(descending, NAME)
            .map(
                p ->
                    new Indexed<>(
                        p.value().index(), (double) m / (m - p.index()) * p.value().value()));
    List<Double> least =
        scaled.perPartition(own -> own.map(Indexed::value).reduce(1.0, Math::min)).collect(NAME);
    return scaled.mapPartitions(
        (partition, batches) -> {
          double[] running = {least.stream().limit(partition).reduce(1.0, Math::min)};
          return Batches.map(batches, batch -> runningMinimum(batch, running));
        });
  }

  private static List<Indexed<Double>> runningMinimum(
      List<Indexed<Double>> batch, double[] running) {
    List<Indexed<Double>> adjusted = new ArrayList<>(batch.size());
    for (Indexed<Double> own : batch) {
      running[0] = Math.min(running[0], own.value());
      adjusted.add(new Indexed<>(own.index(), running[0]));
    }
    return adjusted;
  }
}
