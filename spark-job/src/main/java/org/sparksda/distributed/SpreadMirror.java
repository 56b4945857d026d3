package org.sparksda.distributed;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.sparksda.distributed.Thresholds.Voted;
import org.sparksda.filter.Threshold;
import org.sparksda.io.known.Truth;
import org.sparksda.job.JavaSerialized;
import org.sparksda.report.MirrorSample;
import org.sparksda.report.SplitEvidence;

/** The best split's mirror, where the W's lie. Nothing is computed until it is asked for. */
record SpreadMirror(
    JavaRDD<Ranked> ranked,
    JavaRDD<Voted> voted,
    int best,
    int splits,
    Threshold threshold,
    Workspace space) {
  MirrorCounts counts() {
    return MirrorCounts.of(ranked, best, splits, threshold, space);
  }

  /** For the report: a sample of the W's, with the counts of all of them at each. */
  SplitEvidence evidence(@Nullable Truth truth) {
    int split = best;
    Broadcast<JavaSerialized<Truth>> known = truth == null ? null : space.broadcast(truth);
    JavaRDD<MirrorSample> parts =
        voted.map(
            own ->
                MirrorSample.of(part(own, split), known == null ? null : known.value().contents()));
    MirrorSample sample =
        space.collect("mirror", parts).stream().reduce(MirrorSample::plus).orElseThrow();
    MirrorCounts counts =
        MirrorCounts.at(sample.thresholds(), ranked, best, splits, threshold, space);
    return sample.evidence(counts.positives(), counts.negatives(), counts.estimatedFdp());
  }

  private static MirrorSample.Part part(Voted voted, int best) {
    List<Entry> entries = voted.entries();
    return new MirrorSample.Part(
        voted.vote(),
        best,
        j -> entries.get(j).name(),
        j -> Math.toIntExact(entries.get(j).position()));
  }
}
