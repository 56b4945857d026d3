package org.sparksda.simulation;

import java.io.Serializable;
import org.sparksda.design.Design;

/** An endless supply of data sets of one shape, each with its truth. */
public interface DataGenerator extends Serializable {
  Design design();

  int features();

  /** The numbered data set. It is the same whenever and wherever it is drawn. */
  SimulatedData replication(int number);
}
