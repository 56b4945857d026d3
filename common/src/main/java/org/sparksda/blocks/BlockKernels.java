package org.sparksda.blocks;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparksda.filter.BlockDiagonal;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.Ranking;
import org.sparksda.prepare.PreparedFeature;
import org.sparksda.store.Indexed;

/**
 * One task's blocks, with all the work done that their replications and contrasts share.
 *
 * @param positions the features' places in the input, block after block
 * @param contrasts the kernels of each contrast
 */
record BlockKernels(long[] positions, List<String> names, List<BlockDiagonal> contrasts)
    implements Serializable {

  /** {@code kernels} fits one block, and gives a kernel for each contrast. */
  static BlockKernels of(
      Stream<Indexed<PreparedFeature>> arrived,
      Function<List<PreparedFeature>, List<Kernel>> kernels) {
    Map<Long, List<PreparedFeature>> blocks =
        arrived
            .sorted(Comparator.comparingLong(feature -> feature.value().position()))
            .collect(
                Collectors.groupingBy(
                    Indexed::index,
                    TreeMap::new,
                    Collectors.mapping(Indexed::value, Collectors.toList())));
    List<List<BlockDiagonal.Block>> contrasts = new ArrayList<>();
    int from = 0;
    for (List<PreparedFeature> block : blocks.values()) {
      int[] numbers = IntStream.range(from, from + block.size()).toArray();
      List<Kernel> own = kernels.apply(block);
      for (int contrast = 0; contrast < own.size(); contrast++) {
        if (from == 0) {
          contrasts.add(new ArrayList<>());
        }
        contrasts.get(contrast).add(new BlockDiagonal.Block(numbers, own.get(contrast)));
      }
      from += block.size();
    }
    List<PreparedFeature> features = blocks.values().stream().flatMap(List::stream).toList();
    return new BlockKernels(
        features.stream().mapToLong(PreparedFeature::position).toArray(),
        features.stream().map(PreparedFeature::name).toList(),
        contrasts.stream().map(BlockDiagonal::new).toList());
  }

  RankedFeatures rank(int contrast, int replications) {
    BlockDiagonal kernel = contrasts.get(contrast);
    List<Ranking> rankings = IntStream.range(0, replications).mapToObj(kernel::rank).toList();
    return new RankedFeatures(positions, names, rankings, kernel.tunings());
  }
}
