package org.sparksda.simulation;

import java.util.Arrays;
import org.sparksda.design.StudyMatrix;

/**
 * One data set with a known truth.
 *
 * @param effects each feature's true effect, which is exactly 0 for a null
 * @param seed for the methods' own randomness, such as their splits
 */
public record SimulatedData(StudyMatrix data, double[] effects, long seed) {
  /** How a reported set compares with the truth. */
  public Score score(boolean[] selected) {
    int discoveries = 0;
    int nulls = 0;
    for (int j = 0; j < effects.length; j++) {
      if (selected[j]) {
        discoveries++;
        nulls += effects[j] == 0 ? 1 : 0;
      }
    }
    int signals = (int) Arrays.stream(effects).filter(effect -> effect != 0).count();
    return new Score(discoveries, nulls, signals);
  }
}
