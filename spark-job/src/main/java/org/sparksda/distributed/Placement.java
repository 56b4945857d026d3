package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.sparksda.distributed.Survey.Tested;
import org.sparksda.job.JavaSerialized;
import org.sparksda.method.BlockPartition;
import org.sparksda.method.ReplicatedMethod;

/**
 * Which block each tested feature is in. The driver learns only how many there are of each label.
 *
 * @param column the annotation that holds the labels, or -1
 * @param starts for each partition and each of its labels, how many earlier features have it
 */
record Placement(BlockPartition blocks, int column, List<Map<String, Long>> starts)
    implements Serializable {
  /** A tested feature, and its block. */
  record Placed(int block, Tested feature) implements Serializable {}

  static Placement of(Survey survey, ReplicatedMethod method, int column, Workspace space) {
    List<Map<String, Long>> counts =
        space.summarise("sizes of the blocks", survey.entries(), own -> count(own, column));
    Map<String, Long> sizes = new HashMap<>();
    List<Map<String, Long>> starts = new ArrayList<>();
    for (Map<String, Long> own : counts) {
      Map<String, Long> before = new HashMap<>();
      own.forEach(
          (label, count) -> before.put(label, sizes.merge(label, count, Long::sum) - count));
      starts.add(before);
    }
    return new Placement(
        new BlockPartition(method.blocking(), method.runLength(), sizes), column, starts);
  }

  /** One list for each of so many partitions, with whole blocks in it. */
  JavaRDD<List<Placed>> gather(Survey survey, int partitions, Workspace space) {
    Broadcast<JavaSerialized<Placement>> shared = space.broadcast(this);
    long count = blocks.count();
    JavaRDD<List<Placed>> placed =
        survey
            .tested()
            .mapPartitionsWithIndex(
                (part, own) -> shared.value().contents().place(part, own), false);
    return Exchange.route(placed, own -> (int) (own.block * (long) partitions / count), partitions);
  }

  private static Map<String, Long> count(Iterator<List<Entry>> batches, int column) {
    Map<String, Long> counts = new HashMap<>();
    Batches.stream(batches)
        .filter(Entry::isTested)
        .forEach(entry -> counts.merge(label(entry, column), 1L, Long::sum));
    return counts;
  }

  private static String label(Entry entry, int column) {
    return column < 0 ? BlockPartition.UNNAMED : entry.annotations().get(column);
  }

  private Iterator<List<Placed>> place(int partition, Iterator<List<Tested>> batches) {
    Map<String, Long> seen = new HashMap<>(starts.get(partition));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return batches.hasNext();
      }

      @Override
      public List<Placed> next() {
        List<Placed> placed = new ArrayList<>();
        for (Tested feature : batches.next()) {
          String label = label(feature.entry(), column);
          long rank = seen.merge(label, 1L, Long::sum) - 1;
          placed.add(new Placed(blocks.blockOf(label, rank), feature));
        }
        return placed;
      }
    };
  }
}
