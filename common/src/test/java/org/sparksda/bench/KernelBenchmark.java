package org.sparksda.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sparksda.base.Words;
import org.sparksda.linalg.Precision;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Score;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.SimulatedData;
import org.sparksda.simulation.Structure;

/**
 * Our side of {@code scripts/bench}: the R baseline's arguments, data and line of output. The time
 * is the median of one whole analysis with the paper's preset, warm, on one thread.
 */
public final class KernelBenchmark {
  private static final double WARM_UP_SECONDS = 3;
  private static final double TIMED_SECONDS = 2;
  private static final int FEWEST_RUNS = 5;
  private static final int DATA_SETS = 30;

  private record Run(double seconds, Score score) {}

  private KernelBenchmark() {}

  /** Arguments: p, the structure, and {@code known} or an estimator's name. */
  public static void main(String[] arguments) {
    Structure structure = Words.constant("structure", arguments[1], Structure.class);
    Scenario scenario =
        Scenario.of(90, Integer.parseInt(arguments[0]), structure, 0.8, Signals.of(0.1, 0.2));
    Generator generator = new Generator(scenario, 1);
    // As a user's file would be read: the dense precision of cs comes without its low-rank form.
    Precision known = Precision.of(generator.precision().toMatrix());
    MethodOptions options =
        arguments[2].equals("known")
            ? MethodOptions.none().withKnown(KnownPrecision.shared(known))
            : MethodOptions.none().with(MethodOption.PRECISION, arguments[2]);
    Method method = Methods.named("rsda-paper", options);
    List<SimulatedData> data = new ArrayList<>();
    for (int number = 0; number < DATA_SETS; number++) {
      data.add(generator.replication(number));
    }

    runFor(WARM_UP_SECONDS, method, data);
    List<Run> runs = runFor(TIMED_SECONDS, method, data);

    double[] seconds = runs.stream().mapToDouble(Run::seconds).toArray();
    Arrays.sort(seconds);
    Performance performance =
        Performance.of(runs.stream().limit(DATA_SETS).map(Run::score).toList());
    System.out.printf(
        Locale.ROOT,
        "seconds %.6f fdp %.3f power %.3f%n",
        seconds[seconds.length / 2],
        performance.fdr(),
        performance.power());
  }

  private static List<Run> runFor(double seconds, Method method, List<SimulatedData> data) {
    List<Run> runs = new ArrayList<>();
    long end = System.nanoTime() + (long) (seconds * 1e9);
    while (runs.size() < FEWEST_RUNS || System.nanoTime() < end) {
      SimulatedData replication = data.get(runs.size() % data.size());
      long start = System.nanoTime();
      Findings findings = method.analyse(replication.data(), 0.2, replication.seed());
      runs.add(new Run((System.nanoTime() - start) / 1e9, replication.score(findings.selected())));
    }
    return runs;
  }
}
