package org.sparksda.samples;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.Design;
import org.sparksda.text.NumberStyle;

/**
 * What a plan depends on, besides the sheet and the design.
 *
 * @param wholeSample whether only methods that fit any linear model to all the samples will run.
 *     The others need one comparison, with at least three samples a group.
 * @param manyContrasts whether the command has room for more than one contrast
 * @param naturalDirection whether two groups are by default compared with the control, or in
 *     natural order, rather than alphabetically
 * @param missingCodes the numbers that stand for a missing trait or covariate
 * @param decimal the sheet's decimal mark, where its numbers leave that open
 */
public record PlanRules(
    boolean wholeSample,
    boolean manyContrasts,
    boolean naturalDirection,
    List<Double> missingCodes,
    NumberStyle.@Nullable Decimal decimal) {

  /** The fewest samples of a group. */
  int smallestGroup() {
    return wholeSample ? 1 : Design.SMALLEST_GROUP;
  }

  /** The fewest samples or pairs. A split needs three to screen with, and one to check with. */
  int smallestSample() {
    return wholeSample ? 2 : 4;
  }
}
