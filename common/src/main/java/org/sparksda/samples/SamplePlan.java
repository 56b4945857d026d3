package org.sparksda.samples;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.Design;
import org.sparksda.prepare.Pairs;
import org.sparksda.text.Notes;

/**
 * Which samples are used, and how. It depends on none of the values.
 *
 * @param samples their places in the data, ascending
 * @param pairs by their places among those samples; the design then has a row for each pair
 * @param comparison what the effect is, in words
 * @param resolved the request, with what it left open filled in
 */
public record SamplePlan(
    int[] samples,
    List<String> names,
    @Nullable Pairs pairs,
    Design design,
    String comparison,
    DesignRequest resolved)
    implements Serializable {

  public static SamplePlan of(MatchedSamples matched, DesignRequest request, Notes notes) {
    return new SamplePlanner(matched, request, notes).plan();
  }

  /** Whether each feature's own mean is tested against zero. */
  public boolean isOneSample() {
    return pairs == null && design.kind() == Design.Kind.ONE_SAMPLE;
  }

  /** The smallest group's size. A trait has no groups, and counts as two equal ones. */
  public int smallestGroup() {
    return resolved.trait() == null ? design.smallestGroup() : (samples.length + 1) / 2;
  }
}
