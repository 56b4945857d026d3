package org.sparksda.bench;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.SimulatedData;

/** Keeps a generator for each scenario, since Σ^½ costs as much as an analysis does. */
final class Generators {
  private static final Map<Scenario, Generator> MADE = new ConcurrentHashMap<>();

  private Generators() {}

  static Generator of(Scenario scenario) {
    return MADE.computeIfAbsent(scenario, key -> new Generator(key, 1));
  }

  static SimulatedData draw(Scenario scenario, long seed) {
    return of(scenario).replication(Long.hashCode(seed));
  }
}
