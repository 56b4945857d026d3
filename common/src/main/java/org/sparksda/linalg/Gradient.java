package org.sparksda.linalg;

/**
 * The negative gradient Ω (z − m) of the LASSO's loss, kept up to date while coordinate descent
 * changes one entry of m at a time, from m = 0. Each form of Ω has its own cheap update, so one
 * solver serves them all.
 */
public interface Gradient {
  /** Announces, once, that a coordinate will be read or moved. Call it just after {@link #all}. */
  void track(int j);

  /** The entry of a tracked coordinate. */
  double at(int j);

  /** Records that a tracked coordinate of m grew by the step. */
  void move(int j, double step);

  /** Every entry, in an array that the next call reuses. */
  double[] all();
}
