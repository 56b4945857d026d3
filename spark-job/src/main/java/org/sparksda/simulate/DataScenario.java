package org.sparksda.simulate;

import java.io.Serializable;
import java.util.function.Function;
import org.sparksda.method.Method;
import org.sparksda.simulation.DataGenerator;

/**
 * A source of data sets with a known truth: a cell of a study's grid, or a user's own residuals. It
 * is only a description, and costs nothing until it is opened.
 */
public interface DataScenario extends Serializable {
  /** The key of its saved work. Two scenarios whose replications differ must not share one. */
  String identity();

  int features();

  /** Does the work that all the replications share. It runs in a task. */
  Opened open();

  /** The generator of the replications, and how a method is built for them. */
  record Opened(DataGenerator source, Function<MethodSpec, Method> methods) {
    Method prepared(MethodSpec spec) {
      return methods.apply(spec).prepared(source.design(), source.features());
    }
  }
}
