package org.sparksda.filter;

import java.util.Map;
import org.sparksda.design.StudyMatrix;

/** The paper's replications: SDA on each of the run's sample splits. */
public record SampleSplits(StudyMatrix data, SplitKernel kernel, long seed) implements Kernel {
  @Override
  public Ranking rank(int replication) {
    return kernel.rank(data.split(seed, replication));
  }

  @Override
  public FlipSign flipSign(int replication) {
    return kernel.flipSign(data.split(seed, replication));
  }

  @Override
  public Map<String, Number> tuning() {
    return kernel.estimator().tuning();
  }
}
