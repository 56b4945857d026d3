package org.sparksda.linalg;

/**
 * The negative gradient Ω (z − m) of the LASSO's loss, kept up to date while coordinate descent
 * changes one entry of m at a time, from m = 0. Each form of Ω has its own cheap update, so one
 * solver serves them all.
 */
public interface Gradient {
  /** Announces, once, that a coordinate will be read or moved. */
  void track(int j);

  /** The entry of a tracked coordinate. */
  double at(int j);

  /** Records that a tracked coordinate of m grew by the step. */
  void move(int j, double step);

  /** Every entry, in an array that the next call reuses. */
  double[] all();

  /**
   * The same, except that an entry of size at most penalty · weight may be replaced by another such
   * value. That is enough to check the optimality conditions.
   */
  default double[] allBeyond(double penalty, double[] weights) {
    return all();
  }

  /** (z − m)ᵀ Ω (z − m), for the m that the moves add up to. */
  default double loss(double[] z, double[] m) {
    double[] all = all();
    double loss = 0;
    for (int j = 0; j < all.length; j++) {
      loss += (z[j] - m[j]) * all[j];
    }
    return loss;
  }
}
