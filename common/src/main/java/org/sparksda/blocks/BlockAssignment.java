package org.sparksda.blocks;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparksda.base.Workers;
import org.sparksda.method.BlockPartition;
import org.sparksda.method.ReplicatedMethod;
import org.sparksda.prepare.PreparedFeature;
import org.sparksda.store.Batches;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;

/**
 * Which block each tested feature is in. The driver learns only how many there are of each label.
 *
 * @param column the annotation that holds the labels, or -1
 * @param starts for each partition and each of its labels, how many earlier features have it
 */
record BlockAssignment(BlockPartition blocks, int column, List<Map<String, Long>> starts)
    implements Serializable {

  static BlockAssignment of(
      FeatureStore<PreparedFeature> tested, ReplicatedMethod method, int column) {
    FeatureStore.Step<Stream<PreparedFeature>, Map<String, Long>> count =
        own ->
            own.collect(
                Collectors.groupingBy(feature -> label(feature, column), Collectors.counting()));
    Map<String, Long> sizes = new HashMap<>();
    List<Map<String, Long>> starts = new ArrayList<>();
    for (Map<String, Long> own : tested.perPartition(count).collect("sizes of the blocks")) {
      Map<String, Long> before = new HashMap<>();
      own.forEach((label, size) -> before.put(label, sizes.merge(label, size, Long::sum) - size));
      starts.add(before);
    }
    return new BlockAssignment(
        new BlockPartition(method.blocking(), method.runLength(), sizes), column, starts);
  }

  /** The features, indexed by their blocks, in so many partitions of whole blocks. */
  FeatureStore<Indexed<PreparedFeature>> gather(
      FeatureStore<PreparedFeature> tested, int partitions) {
    Workers.Shared<BlockAssignment> shared = tested.share(this);
    long count = blocks.count();
    return tested
        .mapPartitions((partition, batches) -> shared.value().assign(partition, batches))
        .route(feature -> (int) (feature.index() * partitions / count), partitions);
  }

  private Iterator<List<Indexed<PreparedFeature>>> assign(
      int partition, Iterator<List<PreparedFeature>> batches) {
    Map<String, Long> seen = new HashMap<>(starts.get(partition));
    Function<PreparedFeature, Indexed<PreparedFeature>> withBlock =
        feature -> {
          String label = label(feature, column);
          return new Indexed<>(
              blocks.blockOf(label, seen.merge(label, 1L, Long::sum) - 1), feature);
        };
    return Batches.map(batches, batch -> batch.stream().map(withBlock).toList());
  }

  private static String label(PreparedFeature feature, int column) {
    return column < 0 ? BlockPartition.UNNAMED : feature.annotations().get(column);
  }
}
