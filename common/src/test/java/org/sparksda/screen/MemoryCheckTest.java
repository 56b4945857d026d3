package org.sparksda.screen;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sparksda.base.InputException;
import org.sparksda.samples.DesignRequest;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.LocalFeatures;

/** The features are so many that the W's of 100,000 twins pass this JVM's heap, whatever it is. */
class MemoryCheckTest {
  private static final int SAMPLES = PartitionedPipelineTest.SAMPLES;
  private static final long FEATURES = Runtime.getRuntime().maxMemory() / 250_000;

  private final double[] values = new Random(1).doubles(SAMPLES, -1, 1).toArray();
  private final List<FeatureRow> rows =
      LongStream.range(0, FEATURES)
          .mapToObj(j -> new FeatureRow(j, "g" + j, List.of("chr1"), values))
          .toList();

  @Test
  void theDriverRefusesWhatItCannotHold() {
    assertThatThrownBy(() -> discover(LocalFeatures.of(rows, SAMPLES)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "100,000 twins need at least", "--read-by executors", "--driver-memory");
  }

  @Test
  void aBlockThatNoExecutorCanHoldIsRefused() {
    assertThatThrownBy(() -> discover(LocalFeatures.ofPartitions(List.of(rows, List.of()))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("A block of", "Give --blocks 445,", "--executor-memory");
  }

  private static void discover(FeatureStore<FeatureRow> store) {
    DesignRequest.Builder design = DesignRequest.builder().groups(List.of("group"));
    PartitionedPipelineTest.run(
        Analysis.DISCOVER, design, "twins=100000 blocks=" + FEATURES, store);
  }
}
