package org.sparksda.precision;

import java.util.Locale;
import java.util.Random;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Operators;

/** The rate of the whole neighbour search beside that of {@code dgemm}, on one thread. */
public final class CorrelationBenchmark {
  private static final int SAMPLES = 53;
  private static final int FEATURES = 12_625;
  private static final int SIDE = 1000;
  private static final int RUNS = 8;

  private CorrelationBenchmark() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    Matrix values = new Matrix(SAMPLES, FEATURES, Operators.gaussians(SAMPLES * FEATURES, random));
    Matrix unit = values.columnsDividedBy(values.columnNorms());
    Matrix square = new Matrix(SIDE, SIDE, Operators.gaussians(SIDE * SIDE, random));

    // Each pair is met once, at two operations a sample.
    double search =
        bestRate((double) SAMPLES * FEATURES * FEATURES, () -> Neighbours.of(unit, SAMPLES));
    double dgemm = bestRate(2.0 * SIDE * SIDE * SIDE, () -> square.transposeTimes(square));
    System.out.printf(
        Locale.ROOT,
        "neighbour search %.1f GFLOP/s; dgemm (%s) %.1f GFLOP/s; %.0f%%%n",
        search,
        Matrix.backEnd(),
        dgemm,
        100 * search / dgemm);
  }

  private static double bestRate(double operations, Runnable work) {
    long fastest = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return operations / fastest;
  }
}
