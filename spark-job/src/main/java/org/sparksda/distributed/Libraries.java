package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.sparksda.prepare.LibrarySizes;
import org.sparksda.prepare.LibrarySizes.Choice;
import org.sparksda.prepare.LibrarySizes.Library;
import org.sparksda.screen.FeatureRow;

/** The library sizes of counts on the executors. Each sample's column meets in one task. */
final class Libraries implements LibrarySizes.Counts {
  /** One batch's counts of the samples that one task sums up, with the features' references. */
  private record Slab(int task, long position, double[][] counts, double[] references)
      implements Serializable {}

  private final Ordered features;
  private final int samples;
  private final Workspace space;

  private Libraries(Ordered features, int samples, Workspace space) {
    this.features = features;
    this.samples = samples;
    this.space = space;
  }

  static LibrarySizes of(Ordered features, int samples, Workspace space) {
    long complete =
        space
            .summarise(
                "library sizes",
                features.batches(),
                own ->
                    Batches.stream(own)
                        .filter(r -> LibrarySizes.isCountedInAll(r.values()))
                        .count())
            .stream()
            .reduce(0L, Long::sum);
    return LibrarySizes.of(new Libraries(features, samples, space), complete, features.count());
  }

  @Override
  public List<Library> libraries(Choice choice) {
    int tasks = Math.min(samples, space.partitionsFor(features.count() * samples));
    JavaRDD<List<Slab>> slabs = features.batches().map(batch -> slabs(batch, tasks, choice));
    List<Library> libraries = new ArrayList<>();
    space
        .collect("library sizes", Exchange.route(slabs, Slab::task, tasks).map(Libraries::summed))
        .forEach(libraries::addAll);
    return libraries;
  }

  @Override
  public double[] spreads(double[] logSizes) {
    return space
        .summarise(
            "library sizes",
            features.batches(),
            own -> LibrarySizes.spreads(Batches.stream(own).map(FeatureRow::values), logSizes))
        .stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static List<Slab> slabs(List<FeatureRow> batch, int tasks, Choice choice) {
    long samples = batch.get(0).values().length;
    double[] references =
        batch.stream().mapToDouble(row -> choice.reference(row.values())).toArray();
    List<Slab> slabs = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      int from = (int) (task * samples / tasks);
      double[][] counts = new double[(int) ((task + 1) * samples / tasks) - from][];
      Arrays.setAll(counts, i -> batch.stream().mapToDouble(r -> r.values()[from + i]).toArray());
      slabs.add(new Slab(task, batch.get(0).position(), counts, references));
    }
    return slabs;
  }

  /** In the features' order, so that a total is rounded as it is in memory. */
  private static List<Library> summed(List<Slab> slabs) {
    slabs.sort(Comparator.comparingLong(Slab::position));
    double[] references =
        slabs.stream().flatMapToDouble(slab -> Arrays.stream(slab.references)).toArray();
    List<Library> libraries = new ArrayList<>();
    for (int i = 0; i < slabs.get(0).counts.length; i++) {
      int sample = i;
      double[] counts =
          slabs.stream().flatMapToDouble(slab -> Arrays.stream(slab.counts[sample])).toArray();
      libraries.add(Library.of(counts, references));
    }
    return libraries;
  }
}
