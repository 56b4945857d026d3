package org.sparksda.prepare;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sparksda.base.Indices;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;

/**
 * Each sample's sequencing depth, by the median of ratios (Anders and Huber, 2010) over the
 * steadier half of the features.
 *
 * <p>A plain total follows the few largest counts. The median over all features does better, but
 * still drifts when most changes go one way, and the drift is then an effect in every other
 * feature. A feature that changes has the more variance for it, so keeping the steadier half
 * removes most of those without a look at the design.
 *
 * @param sizes scaled so that their geometric mean is that of the totals; 0 for an empty sample
 * @param totals each sample's plain sum
 * @param sparse whether too few features are counted in every sample, so that each sample's median
 *     is over the features counted in it
 */
record LibrarySizes(double[] sizes, double[] totals, boolean sparse) {
  private static final String NAME = "library sizes";
  private static final int FEWEST_COMPLETE = 10;

  /** The spreads depend on the sizes, so each is worked out from the other a few times. */
  private static final int ROUNDS = 3;

  /**
   * The features that the medians are over.
   *
   * @param logSizes what their spreads are taken around; empty to admit any spread
   */
  private record Choice(boolean sparse, double[] logSizes, double largestSpread)
      implements Serializable {
    /** The log of a feature's geometric mean count, or NaN if the medians leave it out. */
    double reference(double[] counts) {
      boolean admitted =
          (sparse || isCountedInAll(counts))
              && (logSizes.length == 0 || spread(counts, logSizes) <= largestSpread);
      return admitted ? meanLog(counts) : Double.NaN;
    }
  }

  /** One batch's counts of the samples that one task sums up, with the features' references. */
  private record Columns(int task, long position, double[][] counts, double[] references)
      implements Serializable {}

  /**
   * One sample's counts, summed up.
   *
   * @param medianRatio of its counts to their features' geometric means; 0 if it has none
   */
  private record Library(double medianRatio, double total) implements Serializable {
    /** From the sample's count of each feature, and each feature's {@link Choice#reference}. */
    static Library of(double[] counts, double[] references) {
      double[] logRatios = new double[counts.length];
      int count = 0;
      double total = 0;
      for (int j = 0; j < counts.length; j++) {
        total += counts[j] > 0 ? counts[j] : 0;
        if (counts[j] > 0 && !Double.isNaN(references[j])) {
          logRatios[count++] = StrictMath.log(counts[j]) - references[j];
        }
      }
      if (count == 0) {
        return new Library(0, total);
      }
      Arrays.sort(logRatios, 0, count);
      double median = (logRatios[(count - 1) / 2] + logRatios[count / 2]) / 2;
      return new Library(StrictMath.exp(median), total);
    }
  }

  /** From so many features' counts, indexed by their positions. None is negative. */
  static LibrarySizes of(FeatureStore<Indexed<double[]>> counts, long features, int samples) {
    FeatureStore<double[]> complete =
        counts.map(Indexed::value).filter(LibrarySizes::isCountedInAll);
    long completeCount = complete.reduce(NAME, Stream::count, Long::sum);
    boolean sparse = completeCount < Math.min(FEWEST_COMPLETE, features);
    int tasks = Math.min(samples, counts.partitionsFor(features * samples));
    List<Library> libraries = libraries(counts, new Choice(sparse, new double[0], 0), tasks);
    for (int round = 0; round < ROUNDS && completeCount >= 2 * FEWEST_COMPLETE; round++) {
      double[] logSizes = Arrays.stream(scaled(libraries)).map(StrictMath::log).toArray();
      double[] spreads =
          complete
              .perPartition(own -> own.mapToDouble(feature -> spread(feature, logSizes)).toArray())
              .collect(NAME)
              .stream()
              .flatMapToDouble(Arrays::stream)
              .sorted()
              .toArray();
      libraries =
          libraries(counts, new Choice(false, logSizes, spreads[spreads.length / 2 - 1]), tasks);
    }
    return new LibrarySizes(
        scaled(libraries), libraries.stream().mapToDouble(Library::total).toArray(), sparse);
  }

  /** Each sample's column meets in one task. */
  private static List<Library> libraries(
      FeatureStore<Indexed<double[]>> counts, Choice choice, int tasks) {
    return counts
        .mapBatches(batch -> batch.isEmpty() ? List.<Columns>of() : columns(batch, choice, tasks))
        .route(Columns::task, tasks)
        .perPartition(LibrarySizes::summed)
        .collect(NAME)
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Columns> columns(List<Indexed<double[]>> batch, Choice choice, int tasks) {
    long samples = batch.get(0).value().length;
    double[] references =
        batch.stream().mapToDouble(row -> choice.reference(row.value())).toArray();
    List<Columns> columns = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      int from = (int) (task * samples / tasks);
      double[][] counts = new double[(int) ((task + 1) * samples / tasks) - from][];
      Arrays.setAll(
          counts, i -> batch.stream().mapToDouble(row -> row.value()[from + i]).toArray());
      columns.add(new Columns(task, batch.get(0).index(), counts, references));
    }
    return columns;
  }

  /** In the features' order, so that a total is rounded alike however they are partitioned. */
  private static List<Library> summed(Stream<Columns> arrived) {
    List<Columns> batches = arrived.sorted(Comparator.comparingLong(Columns::position)).toList();
    double[] references =
        batches.stream().flatMapToDouble(own -> Arrays.stream(own.references)).toArray();
    List<Library> libraries = new ArrayList<>();
    for (int sample : Indices.all(batches.get(0).counts.length)) {
      double[] counts =
          batches.stream().flatMapToDouble(own -> Arrays.stream(own.counts[sample])).toArray();
      libraries.add(Library.of(counts, references));
    }
    return libraries;
  }

  private static boolean isCountedInAll(double[] counts) {
    return Arrays.stream(counts).allMatch(count -> count > 0);
  }

  /** The sum of squares of log(count / size) around its mean. */
  private static double spread(double[] counts, double[] logSizes) {
    double[] logs = new double[counts.length];
    Arrays.setAll(logs, i -> StrictMath.log(counts[i]) - logSizes[i]);
    double mean = Arrays.stream(logs).average().orElse(0);
    return Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum();
  }

  private static double[] scaled(List<Library> libraries) {
    double[] ratios = libraries.stream().mapToDouble(Library::medianRatio).toArray();
    double[] totals = libraries.stream().mapToDouble(Library::total).toArray();
    double scale = StrictMath.exp(meanLog(totals) - meanLog(ratios));
    return Arrays.stream(ratios).map(ratio -> scale * ratio).toArray();
  }

  /** Over the positive values. */
  private static double meanLog(double[] values) {
    return Arrays.stream(values).filter(x -> x > 0).map(StrictMath::log).average().orElse(0);
  }
}
