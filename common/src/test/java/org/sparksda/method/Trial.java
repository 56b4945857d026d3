package org.sparksda.method;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Score;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.SimulatedData;
import org.sparksda.simulation.Structure;

/** Scores methods on one sequence of simulated data sets with normal errors. */
final class Trial {
  private final Generator generator;

  Trial(int n, int p, Structure structure, double rho, Signals signals) {
    generator = new Generator(Scenario.of(n, p, structure, rho, signals), 1);
  }

  KnownPrecision truth() {
    return KnownPrecision.shared(generator.precision());
  }

  MethodOptions known() {
    return MethodOptions.none().withKnown(truth());
  }

  Performance run(Method method, double alpha, int replications) {
    Method prepared = method.prepared(generator.design(), generator.features());
    List<Score> scores = new ArrayList<>();
    for (int number = 0; number < replications; number++) {
      SimulatedData replication = generator.replication(number);
      Findings findings = prepared.analyse(replication.data(), alpha, replication.seed());
      scores.add(replication.score(findings.selected()));
    }
    return Performance.of(scores);
  }
}
