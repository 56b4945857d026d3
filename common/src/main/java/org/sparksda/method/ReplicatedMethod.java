package org.sparksda.method;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Reduce;
import org.sparksda.filter.SplitKernel;
import org.sparksda.filter.Threshold;

/** R-SDA's steps one by one, for a caller whose blocks are not all in one place. */
public interface ReplicatedMethod extends Method {
  BlockOption blocking();

  /** Refuses blocks that are too large for the estimator, before any work starts. */
  void check(BlockPartition blocks);

  /** B at this α. */
  int splits(double alpha);

  /** Does what all of one block's splits share: the tuning, and any full-sample Ω. */
  SplitKernel kernelFor(StudyMatrix block, long seed, Workers workers);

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
