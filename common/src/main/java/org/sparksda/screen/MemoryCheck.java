package org.sparksda.screen;

import org.sparksda.base.InputException;
import org.sparksda.method.Method;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.prepare.TransformedFeatures;

/** Refuses work that will not fit in memory, before it starts, and says what would fit it. */
final class MemoryCheck {
  /** About what one feature's result in one contrast takes. */
  private static final long BYTES_OF_A_ROW = 300;

  /** The values are held as they arrive, as a matrix, in a broadcast, and as residuals. */
  private static final int COPIES_ON_THE_DRIVER = 4;

  /** A task holds its values, their matrix, their residuals, and what the factors make of those. */
  private static final int COPIES_IN_A_TASK = 6;

  /**
   * The least that a twin leaves of a feature, on average: about a quarter keep a W or an effect.
   */
  private static final int BYTES_OF_A_TWIN = 3;

  /** Below Spark's default limit on the results of a job. */
  private static final long MOST_COLLECTED = 1_000_000_000;

  /** Spark starts in no smaller heap, so the executors need not be asked for theirs. */
  private static final long SMALLEST_HEAP = 256 << 20;

  private MemoryCheck() {}

  /** The rows of many contrasts, if they stay on the driver. */
  static void ofResults(TransformedFeatures features) {
    int contrasts = features.plan().contrasts().size();
    long bytes = 2 * BYTES_OF_A_ROW * contrasts * features.input().count();
    if (contrasts > 1 && features.input().rows().isLocal() && bytes > heap()) {
      throw InputException.of(
          "The results of %,d contrasts in %,d features need about %,d MB of memory, and Java was"
              + " given %,d MB. Give --read-by executors, which keeps them on disk, or more memory, as"
              + " in \"sda --driver-memory %dg -- ...\".",
          contrasts, features.input().count(), bytes >> 20, heap() >> 20, gigabytes(bytes));
    }
  }

  /** A method that runs on all the tested features in the driver's memory. */
  static void ofGathered(Method method, PreparedFeatures features, long twins) {
    long values = features.testedCount() * features.model().design().samples() * Double.BYTES;
    if (!features.input().rows().isLocal()
        && values > Math.min(MOST_COLLECTED, heap() / COPIES_ON_THE_DRIVER)) {
      throw InputException.of(
          "The method %s needs all %,d tested features on the driver here, which is %,d MB, and the"
              + " driver has %,d MB. Use wsda or rsda with --blocks, keep fewer with --top-variance,"
              + " or give --read-by driver and %,d MB of driver memory.",
          method.name(),
          features.testedCount(),
          values >> 20,
          heap() >> 20,
          (COPIES_ON_THE_DRIVER * values) >> 20);
    }
    long bytes = COPIES_ON_THE_DRIVER * values + BYTES_OF_A_TWIN * twins * features.testedCount();
    if (twins > 0 && bytes > heap()) {
      throw InputException.of(
          "%,d features with %,d twins need at least %,d MB of memory on the driver, which has %,d"
              + " MB. Give --read-by executors with --blocks 5000, or more memory, as in \"sda"
              + " --driver-memory %dg -- ...\".",
          features.testedCount(), twins, bytes >> 20, heap() >> 20, gigabytes(2 * bytes));
    }
  }

  /** The largest block, of so many features, in a task that has its executor's heap to itself. */
  static void ofBlock(PreparedFeatures features, int size, long twins) {
    int samples = features.model().design().samples();
    long ofAFeature = (long) COPIES_IN_A_TASK * Double.BYTES * samples + BYTES_OF_A_TWIN * twins;
    long bytes = size * ofAFeature;
    if (bytes <= SMALLEST_HEAP) {
      return;
    }
    long heap = features.input().rows().reduce("executors' memory", rows -> heap(), Math::min);
    if (bytes > heap) {
      throw InputException.of(
          "A block of %,d features needs at least %,d MB of memory, and an executor has %,d MB. Give"
              + " --blocks %d, or %d GB for each of an executor's cores: --executor-memory on a"
              + " cluster, and --driver-memory on one machine.",
          size,
          bytes >> 20,
          heap >> 20,
          Math.max(1, SMALLEST_HEAP / 2 / ofAFeature),
          gigabytes(2 * bytes));
    }
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory();
  }

  private static long gigabytes(long bytes) {
    return 1 + (bytes >> 30);
  }
}
