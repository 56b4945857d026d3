package org.sparksda.method;

import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.filter.PrecisionFrom;
import org.sparksda.filter.Reduce;
import org.sparksda.filter.ScreenRule;
import org.sparksda.filter.ScreenStatistic;
import org.sparksda.filter.Threshold;
import org.sparksda.precision.Estimators;

/** The options of methods. The command line and study files spell them, and their values, alike. */
public enum MethodOption {
  PRESET,
  SPLITS,
  TWINS,
  PRECISION,
  PENALTY,
  FACTORS,
  BANDWIDTH,
  PRECISION_FROM,
  SCREENING,
  SCREEN_EXCESS,
  STATISTIC,
  THRESHOLD,
  REDUCE,
  BLOCKS;

  private static final int MOST_REGRESSORS = 1000;
  private static final int LARGEST_EXCESS = 1_000_000;

  /** The value that the text spells, or a refusal. */
  Object parse(String text) {
    String name = Words.of(this);
    return switch (this) {
      case PRESET -> Words.constant(name, text, Preset.class);
      case SPLITS, TWINS -> wholeNumber(text, 1, VotingMethod.MOST_REPLICATIONS);
      case PRECISION -> Words.oneOf(name, text, Estimators.names());
      case PENALTY -> positiveNumber(text);
      case FACTORS, BANDWIDTH -> wholeNumber(text, 0, MOST_REGRESSORS);
      case PRECISION_FROM -> Words.constant(name, text, PrecisionFrom.class);
      case SCREENING -> Words.constant(name, text, ScreenRule.class);
      case SCREEN_EXCESS -> wholeNumber(text, -LARGEST_EXCESS, LARGEST_EXCESS);
      case STATISTIC -> Words.constant(name, text, ScreenStatistic.class);
      case THRESHOLD -> Words.constant(name, text, Threshold.class);
      case REDUCE -> Words.constant(name, text, Reduce.class);
      case BLOCKS -> BlockOption.parse(text);
    };
  }

  private double positiveNumber(String text) {
    if (text.matches("[+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?")) {
      double number = Double.parseDouble(text);
      if (number > 0 && Double.isFinite(number)) {
        return number;
      }
    }
    throw InputException.of(
        "%s is '%s', but must be a number above 0, such as 0.3.", Words.of(this), text);
  }

  private int wholeNumber(String text, int least, int most) {
    if (text.matches("[+-]?[0-9]{1,9}")) {
      int number = Integer.parseInt(text);
      if (number >= least && number <= most) {
        return number;
      }
    }
    throw InputException.of(
        "%s is '%s', but must be a whole number from %,d to %,d.",
        Words.of(this), text, least, most);
  }
}
