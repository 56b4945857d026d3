package org.sparksda.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.statistics.Statistics;
import org.sparksda.base.InputException;

/**
 * The rule for every parser: a mutated file ends in a result or in a refusal, without a hang or a
 * large allocation. As a hook of jqwik's, it takes the number of tries and the seed from the system
 * properties {@code fuzz.tries} and {@code fuzz.seed}, which {@code scripts/fuzz} sets.
 */
public final class Fuzzing implements AroundPropertyHook {
  /** The last file that was tried stays here, so after a failure it is the smallest that fails. */
  public static final Path FOLDER = Path.of("target/fuzz");

  private static final int QUICK_TRIES = 100;
  private static final Duration A_HANG = Duration.ofSeconds(60);

  /** The fixtures are under 100 kB; the largest fixed cost is the 128 MB window of an xz file. */
  private static final long MOST_ALLOCATED = 600L << 20;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    context.attributes().setTries(Integer.getInteger("fuzz.tries", QUICK_TRIES));
    context.attributes().setSeed(System.getProperty("fuzz.seed", "1"));
    return property.execute();
  }

  public static byte[] mutated(byte[] sound, List<Mutation> mutations) {
    String file = new String(sound, ISO_8859_1);
    for (Mutation mutation : mutations) {
      file = file.isEmpty() ? file : mutation.applyTo(file);
    }
    return file.getBytes(ISO_8859_1);
  }

  public static Path write(String name, byte[] bytes) throws IOException {
    Path file = FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  /** Also requires some tries of each outcome: else the mutations, or the call, are at fault. */
  public static void check(Runnable reading) {
    boolean refused = assertTimeoutPreemptively(A_HANG, () -> isRefused(reading));
    Statistics.label("refused")
        .collect(refused)
        .coverage(
            outcomes -> {
              outcomes.check(true).count(count -> count > 0);
              outcomes.check(false).count(count -> count > 0);
            });
  }

  private static boolean isRefused(Runnable reading) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    boolean refused = false;
    try {
      reading.run();
    } catch (InputException refusal) {
      refused = true;
      assertThat(refusal.getMessage()).doesNotContain("\n", "Exception");
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as("bytes allocated")
        .isLessThan(MOST_ALLOCATED);
    return refused;
  }
}
