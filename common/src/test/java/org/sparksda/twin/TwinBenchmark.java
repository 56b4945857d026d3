package org.sparksda.twin;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Kernel;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.Neighbours;
import org.sparksda.precision.PrincipalComponents;
import org.sparksda.simulation.ErrorLaw;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.Structure;

/** The rates of one block's hot kernels beside that of {@code dgemm}, in one thread's CPU time. */
public final class TwinBenchmark {
  private static final int N = 100;
  private static final int P = 5_000;
  private static final int FACTORS = 10;
  private static final int SIDE = 1000;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Random random = new Random(1);
  private final long nanosOfACase;
  private final double dgemm;

  private TwinBenchmark(double secondsOfACase) {
    nanosOfACase = (long) (secondsOfACase * 1e9);
    Matrix square = uniform(SIDE, SIDE, -1, 1);
    dgemm = 2.0 * SIDE * SIDE * SIDE / nanos(run -> square.transposeTimes(square));
    print("dgemm (%s): %.1f GFLOP/s", Matrix.backEnd(), dgemm);
  }

  /** Argument: the seconds for which each case is repeated. */
  public static void main(String[] arguments) {
    new TwinBenchmark(Double.parseDouble(arguments[0])).run();
  }

  private void run() {
    Scenario scenario =
        new Scenario(N, P, Structure.AR, 0.8, ErrorLaw.NORMAL, Signals.of(0.1, 0.4), 2);
    StudyMatrix plain = new Generator(scenario, 1).replication(1).data();
    Design design = plain.design();
    Matrix values = uniform(N, FACTORS, -1, 1).times(uniform(FACTORS, P, -1, 1));
    Vectors.add(values.values(), 1, plain.values().values());
    StudyMatrix withFactors = new StudyMatrix(values, design);
    StudyMatrix weighted = new StudyMatrix(values, design, uniform(N, P, 0.8, 1.2));

    Matrix unit = plain.values().columnsDividedBy(plain.values().columnNorms());
    Matrix scores = PrincipalComponents.leadingScores(values, FACTORS);
    TwinSampler sampler = new SignFlips(design);
    ContrastFit shared = ContrastFit.of(ModelFit.of(withFactors), design);
    ContrastFit own = ContrastFit.of(ModelFit.of(weighted), design);
    // Each pair is met once, at two operations a sample.
    rate("neighbour search", P, run -> Neighbours.inParts(unit, N, Workers.local()));
    rate("a twin's e", 2, run -> NullTwin.of(shared, sampler.draw(1, run)));
    rate("a twin's loadings", 2 * FACTORS, run -> scores.transposeTimes(values));
    // Three products with the model's columns, and fourteen operations in passes over a feature.
    int ofProjecting = 6 * design.contrast().length + 14;
    rate(
        "with weights, a twin's d, e and rest",
        ofProjecting,
        run -> NullTwin.of(own, sampler.draw(1, run)));
    rate(
        "with weights, a twin's factors",
        2 * N,
        run -> PrincipalComponents.leadingScores(values, FACTORS));

    wholeTwin("AR(0.8)", plain);
    wholeTwin("AR(0.8) and " + FACTORS + " factors", withFactors);
    wholeTwin("the same with a weight for each value", weighted);
  }

  private void rate(String kernel, int operationsForAValue, IntConsumer work) {
    double rate = (double) operationsForAValue * N * P / nanos(work);
    print("  %s: %.1f GFLOP/s, %.0f%% of dgemm", kernel, rate, 100 * rate / dgemm);
  }

  private void wholeTwin(String name, StudyMatrix data) {
    Kernel kernel =
        TwinKernel.of(data, List.of(data.design()), Estimators.named("auto"), 1, Workers.local())
            .get(0);
    print("  a whole twin, %s: %.0f ns a feature", name, nanos(kernel::rank) / P);
  }

  /** The mean time of a run, after as long a warm-up. */
  private double nanos(IntConsumer work) {
    repeat(work);
    return repeat(work);
  }

  private double repeat(IntConsumer work) {
    long start = THREADS.getCurrentThreadCpuTime();
    int runs = 0;
    do {
      work.accept(runs++);
    } while (THREADS.getCurrentThreadCpuTime() - start < nanosOfACase);
    return (double) (THREADS.getCurrentThreadCpuTime() - start) / runs;
  }

  private Matrix uniform(int rows, int columns, double from, double to) {
    return new Matrix(rows, columns, random.doubles((long) rows * columns, from, to).toArray());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
