package org.sparksda.precision;

/**
 * How the graphical lasso moves towards its optimum. Both ways meet the same tolerance, but they
 * end at different points within it.
 */
enum GlassoSteps {
  /** For an Ω that is used. Its last digits reach the statistics, which releases keep the same. */
  FULL(0.05, 1, 1, false),

  /**
   * For an Ω whose edges are only counted, to a tolerance far above single precision's rounding.
   * Correlated features overshoot together, so shorter steps need about half the sweeps.
   */
  DAMPED(0.025, 0.8, 0.5, true);

  /** While W still moves, a column is solved only to this share of W's last change. */
  final double columnAccuracy;

  /** The share of its step that a coefficient takes. */
  final double share;

  /** The same for a newcomer, whose step goes into W before the others can make up for it. */
  final double newcomerShare;

  /** Whether W is held in single precision. */
  final boolean isSingle;

  GlassoSteps(double columnAccuracy, double share, double newcomerShare, boolean isSingle) {
    this.columnAccuracy = columnAccuracy;
    this.share = share;
    this.newcomerShare = newcomerShare;
    this.isSingle = isSingle;
  }
}
