package org.sparksda.checks;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.base.Seeds;

/** Prints how many clean studies of each kind and size get a finding about their samples. */
public final class FalseWarningsBenchmark {
  private static final int[] GROUP_SIZES = {3, 5, 10, 30, 200};
  private static final int[] FEATURES = {20, 100, 1_000, 10_000};

  /** Larger studies are repeated a tenth as often. */
  private static final int MANY_VALUES = 100_000;

  private FalseWarningsBenchmark() {}

  /** The one argument is the number of studies of each kind and size; 20 by default. */
  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    int studies = 0;
    int warned = 0;
    for (CleanStudy kind : CleanStudy.values()) {
      List<String> findings = new ArrayList<>();
      int drawn = 0;
      for (int perGroup : GROUP_SIZES) {
        for (int features : FEATURES) {
          int count = 2 * perGroup * features >= MANY_VALUES ? Math.max(1, repeats / 10) : repeats;
          for (int k = 0; k < count; k++) {
            long seed = Seeds.derive(Seeds.derive(repeats, kind.name()), drawn++);
            List<SampleFinding.Kind> found =
                kind.draw(perGroup, features, seed).findings().stream()
                    .map(SampleFinding::kind)
                    .toList();
            if (!found.isEmpty()) {
              findings.add(found + " at " + perGroup + "×" + features);
            }
          }
        }
      }
      System.out.printf("%-22s %3d of %d  %s%n", kind, findings.size(), drawn, findings);
      studies += drawn;
      warned += findings.size();
    }
    System.out.printf("%d of %d clean studies got a finding.%n", warned, studies);
  }
}
