package org.sparksda.method;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.Reduce;
import org.sparksda.filter.Threshold;

/**
 * The steps of a method that votes over sample splits or null twins, one by one, for a caller whose
 * blocks are not all in one place.
 */
public interface ReplicatedMethod extends Method {
  BlockOption blocking();

  /** The length of the runs that too many features for one block are cut into. */
  int runLength();

  /** Refuses blocks that are too large for the estimator, before any work starts. */
  void check(BlockPartition blocks);

  /** B, the number of splits or twins, at this α. */
  int splits(double alpha);

  /**
   * Does what all of one block's replications share, and gives a kernel for each contrast. The
   * kernels share their data, so serialize them together.
   *
   * @param contrasts designs that share the block's linear model
   */
  List<Kernel> kernelsFor(StudyMatrix block, List<Design> contrasts, long seed, Workers workers);

  Threshold threshold();

  Reduce reduce();

  /**
   * The options, resolved.
   *
   * @param tunings the tuning values that the blocks chose
   */
  Map<String, Object> settings(int splits, BlockPartition blocks, Set<Map<String, Number>> tunings);

  /**
   * What the user should know of a run.
   *
   * @param ofSplits for each split, its warnings in any block, each once
   */
  List<String> warnings(Design design, BlockPartition blocks, List<List<String>> ofSplits);
}
