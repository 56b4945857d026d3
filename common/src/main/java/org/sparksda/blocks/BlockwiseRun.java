package org.sparksda.blocks;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Reduce;
import org.sparksda.method.BlockPartition;
import org.sparksda.method.ReplicatedMethod;
import org.sparksda.prepare.PreparedFeature;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.result.MethodResult;
import org.sparksda.result.ResultRow;
import org.sparksda.result.Verdict;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VoteSummary;
import org.sparksda.result.VotedFeatures;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;

/** Runs SDA where the features are. A task runs all the replications in some whole blocks. */
public final class BlockwiseRun {
  private final PreparedFeatures features;
  private final ReplicatedMethod method;
  private final double alpha;
  private final BlockPartition blocks;
  private final FeatureStore<BlockKernels> kernels;

  /**
   * Forms the blocks, and refuses those that are too large for the method.
   *
   * @param column the annotation that holds the blocks' labels, or -1
   */
  public BlockwiseRun(
      PreparedFeatures features, ReplicatedMethod method, int column, double alpha, long seed) {
    this.features = features;
    this.method = method;
    this.alpha = alpha;
    FeatureStore<PreparedFeature> tested = features.tested();
    BlockAssignment assignment = BlockAssignment.of(tested, method, column);
    blocks = assignment.blocks();
    method.check(blocks);

    List<Design> designs = features.model().designs();
    long weight =
        Math.max(FeatureStore.LIGHT_ITEM, Math.max(designs.get(0).samples(), method.splits(alpha)));
    int tasks = Math.min(blocks.count(), tested.partitionsFor(features.testedCount() * weight));
    FeatureStore.Step<List<PreparedFeature>, StudyMatrix> matrix = features.toMatrix();
    FeatureStore<BlockKernels> fitted =
        assignment
            .gather(tested, tasks)
            .perPartition(
                own ->
                    BlockKernels.of(
                        own,
                        block ->
                            method.kernelsFor(
                                matrix.apply(block), designs, seed, Workers.local())));
    kernels = designs.size() > 1 ? fitted.cached("blocks") : fitted;
  }

  /** The features in the largest block. */
  public int largestBlock() {
    return blocks.largest();
  }

  /** Tests the model's contrast of that number. */
  public MethodResult test(int contrast, VoteDiagnostics.@Nullable Request diagnostics) {
    int replications = method.splits(alpha);
    FeatureStore<RankedFeatures> ranked =
        kernels.map(own -> own.rank(contrast, replications)).cached("W");
    List<RankedFeatures.Summary> summaries =
        ranked.map(RankedFeatures::summary).collectWithProgress("groups of blocks");
    FeatureStore<VotedFeatures> voted =
        SharedThresholds.vote(ranked, summaries, method.threshold(), alpha).cached("votes");
    VoteSummary votes = VoteSummary.of(voted);
    int best = votes.best();
    Reduce reduce = method.reduce();
    FeatureStore<Indexed<Verdict>> verdicts =
        voted.mapBatches(own -> verdicts(own.get(0), reduce, best));

    Set<Map<String, Number>> tunings = new HashSet<>();
    summaries.forEach(summary -> tunings.addAll(summary.tunings()));
    return new MethodResult(
        rows ->
            features
                .input()
                .join(rows, ResultRow::position, verdicts, (row, verdict) -> row.with(verdict)),
        votes,
        diagnostics == null ? null : VoteDiagnostics.of(voted, best, diagnostics),
        method.settings(replications, blocks, tunings),
        method.warnings(
            features.model().designs().get(contrast), blocks, warnings(summaries, replications)));
  }

  private static List<Indexed<Verdict>> verdicts(VotedFeatures own, Reduce reduce, int best) {
    List<Verdict> verdicts = Verdict.of(reduce.select(own.vote(), best), own.vote(), best);
    return IntStream.range(0, verdicts.size())
        .mapToObj(j -> new Indexed<>(own.positions()[j], verdicts.get(j)))
        .toList();
  }

  /** For each replication, its warnings in any block, each once. */
  private static List<List<String>> warnings(
      List<RankedFeatures.Summary> summaries, int replications) {
    return IntStream.range(0, replications)
        .mapToObj(
            b ->
                summaries.stream()
                    .flatMap(own -> own.warnings().get(b).stream())
                    .distinct()
                    .toList())
        .toList();
  }
}
