package org.sparksda.simulate;

import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.method.SignalPrior;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;

/** The simulated data of one cell of a study's grid. A method may be given their true Ω. */
record GeneratedScenario(Scenario scenario, long seed) implements DataScenario {
  static final String KNOWN = "known";

  @Override
  public String identity() {
    return scenario.identity();
  }

  @Override
  public int features() {
    return scenario.p();
  }

  @Override
  public Opened open() {
    Generator generator = new Generator(scenario, seed);
    KnownPrecision truth = KnownPrecision.shared(generator.precision());
    return new Opened(generator, spec -> method(spec, truth));
  }

  /** All that {@link #check} depends on, so that a large grid checks each shape once. */
  List<Object> shapeWith(MethodSpec spec) {
    return List.of(scenario.n(), features(), scenario.groups(), scenario.signals(), spec);
  }

  /** Refuses a method that cannot run on such data. The true Ω is not needed to tell. */
  void check(MethodSpec spec) {
    if ((long) scenario.n() * features() >= Integer.MAX_VALUE - 8) {
      throw InputException.of(
          "p is %,d and n is %,d, but one data set holds at most 2 billion values.",
          features(), scenario.n());
    }
    double[] ones = Vectors.ones(features());
    KnownPrecision standIn = KnownPrecision.shared(Precision.sparse(SparseMatrix.ofDiagonal(ones)));
    method(spec, standIn).check(scenario.design(), features());
  }

  private Method method(MethodSpec spec, KnownPrecision truth) {
    if (spec.name().equals(Methods.ORACLE)) {
      return Methods.oracle(truth, prior(scenario.signals()));
    }
    MethodOptions options = MethodOptions.none();
    for (Map.Entry<String, String> given : spec.options().entrySet()) {
      MethodOption option = Words.constant("option", given.getKey(), MethodOption.class);
      boolean known = option == MethodOption.PRECISION && given.getValue().equals(KNOWN);
      options = known ? options.withKnown(truth) : options.with(option, given.getValue());
    }
    return Methods.named(spec.name(), options);
  }

  private SignalPrior prior(Signals signals) {
    return new SignalPrior(
        signals.share(features()),
        signals.size() - signals.spread(),
        signals.size() + signals.spread(),
        signals.runLength());
  }
}
