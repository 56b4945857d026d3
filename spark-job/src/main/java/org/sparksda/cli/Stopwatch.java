package org.sparksda.cli;

import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@code seconds} of a summary: {@code read}, {@code compute}, and {@code total}. */
final class Stopwatch {
  private static final String READ = "read";
  private static final String COMPUTE = "compute";

  private final Map<String, Long> nanoseconds = new HashMap<>();
  private @Nullable String running;
  private long since;
  private long startOfTotal;

  /** The total counts from now, and not from the start of the JVM. */
  void restart() {
    startOfTotal = uptime();
  }

  void startReading() {
    switchTo(READ);
  }

  void startComputing() {
    switchTo(COMPUTE);
  }

  void stop() {
    switchTo(null);
  }

  <T> T read(Supplier<T> work) {
    return timed(READ, work);
  }

  <T> T compute(Supplier<T> work) {
    return timed(COMPUTE, work);
  }

  Map<String, Double> seconds() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (String phase : List.of(READ, COMPUTE)) {
      seconds.put(phase, Math.round(nanoseconds.getOrDefault(phase, 0L) / 1e6) / 1e3);
    }
    seconds.put("total", (uptime() - startOfTotal) / 1e3);
    return seconds;
  }

  private static long uptime() {
    return ManagementFactory.getRuntimeMXBean().getUptime();
  }

  private <T> T timed(String phase, Supplier<T> work) {
    switchTo(phase);
    T result = work.get();
    stop();
    return result;
  }

  private void switchTo(@Nullable String phase) {
    long now = System.nanoTime();
    if (running != null) {
      nanoseconds.merge(running, now - since, Long::sum);
    }
    running = phase;
    since = now;
  }
}
