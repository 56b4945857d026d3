package org.sparksda.report;

import java.io.Serializable;
import java.util.Arrays;

/** Counts in equal bins. The first and the last bin take what lies beyond them. */
record Histogram(double from, double to, int[] counts) implements Serializable {
  Histogram(double from, double to, int bins) {
    this(from, to, new int[bins]);
  }

  void add(double value) {
    if (!Double.isNaN(value)) {
      int bin = (int) ((value - from) / (to - from) * counts.length);
      counts[Math.max(0, Math.min(bin, counts.length - 1))]++;
    }
  }

  void addAll(Histogram other) {
    Arrays.setAll(counts, bin -> counts[bin] + other.counts[bin]);
  }
}
