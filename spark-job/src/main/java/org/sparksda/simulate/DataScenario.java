package org.sparksda.simulate;

import java.io.Serializable;
import java.util.function.Function;
import org.sparksda.method.Method;
import org.sparksda.simulation.DataGenerator;

/** What methods are tried on: a description of data sets, which is cheap until it is opened. */
public interface DataScenario extends Serializable {
  /** Names its saved work, so it must tell apart any two whose replications differ. */
  String identity();

  int features();

  /** Does the work that all the replications share. It runs in a task. */
  Opened open();

  /** The replications, and the method that a recipe stands for on them. */
  record Opened(DataGenerator source, Function<MethodSpec, Method> methods) {
    Method prepared(MethodSpec recipe) {
      return methods.apply(recipe).prepared(source.design(), source.features());
    }
  }
}
