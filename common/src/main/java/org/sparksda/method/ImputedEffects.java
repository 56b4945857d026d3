package org.sparksda.method;

import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;

/** Effects for the methods that read z against its standard error, with no mirror to correct it. */
final class ImputedEffects {
  private ImputedEffects() {}

  /**
   * The part's z. The mean of one sample with imputed values is noisier than n values would make
   * it, so it is multiplied by the observed share; imputing does that to a difference by itself.
   */
  static double[] of(SampleSubset part, StudyMatrix data) {
    double[] effect = part.effect().clone();
    if (data.design().kind() == Design.Kind.ONE_SAMPLE) {
      for (int k = 0; k < effect.length; k++) {
        int observed = 0;
        for (int sample : part.samples()) {
          observed += Double.isNaN(data.values().get(sample, part.features()[k])) ? 0 : 1;
        }
        effect[k] *= (double) observed / part.size();
      }
    }
    return effect;
  }
}
