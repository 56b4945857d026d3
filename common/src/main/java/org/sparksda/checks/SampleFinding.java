package org.sparksda.checks;

import java.util.Locale;

/**
 * Something about some samples that makes the list less trustworthy.
 *
 * @param rows the samples concerned, by their places among the plan's rows, ascending; none if it
 *     is about the study as a whole
 * @param message the warning: what was seen, what it does to the result, and how to mend it
 */
public record SampleFinding(Kind kind, int[] rows, String message) {
  /** What was seen. */
  public enum Kind {
    /** Samples that share their noise: duplicates, or runs of the same material. */
    REPLICATES,
    /** The level of whole samples follows what is compared. It has no rows. */
    LEVELS,
    /** A sample that is empty, unlogged, hardly sequenced, or far from the others. */
    OUTLIER,
    /** A sample that holds many more missing values than the others. */
    MISSING_VALUES,
    /** A sample that is far more like another group than its own. */
    OTHER_GROUP,
    /** A column of the sheet that explains much and is not in the design. It has no rows. */
    UNUSED_COLUMN
  }

  static SampleFinding of(Kind kind, int[] rows, String format, Object... arguments) {
    return new SampleFinding(kind, rows, String.format(Locale.ROOT, format, arguments));
  }
}
