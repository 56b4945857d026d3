package org.sparksda.simulation;

import java.io.Serializable;
import org.sparksda.design.Design;

/**
 * Draws numbered data sets that have one design and one number of features, each with its true
 * effects.
 */
public interface DataGenerator extends Serializable {
  Design design();

  int features();

  /** The numbered data set. It is the same whenever and wherever it is drawn. */
  SimulatedData replication(int number);
}
