package org.sparksda.method;

import org.sparksda.filter.Reduce;
import org.sparksda.filter.ScreenRule;
import org.sparksda.filter.Threshold;

/** What R-SDA does where no option says otherwise. */
enum Preset {
  /** Ours, which rests on simulation. */
  DEFAULT("auto", ScreenRule.PROTECTED, Threshold.POOLED, Reduce.VOTE),

  /** The paper's, which can exceed its level where real effects come in correlated groups. */
  PAPER("glasso", ScreenRule.LASSO, Threshold.MIRROR, Reduce.OVERLAP);

  final String precision;
  final ScreenRule screening;
  final Threshold threshold;
  final Reduce reduce;

  Preset(String precision, ScreenRule screening, Threshold threshold, Reduce reduce) {
    this.precision = precision;
    this.screening = screening;
    this.threshold = threshold;
    this.reduce = reduce;
  }

  /** The pooled estimate is at least 1/B, so a lone discovery needs 1/α splits. */
  int splits(double alpha) {
    return this == PAPER ? 10 : (int) Math.max(100, Math.ceil(1 / alpha));
  }
}
