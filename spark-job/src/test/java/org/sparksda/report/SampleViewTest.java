package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.PrincipalScores;
import org.sparksda.linalg.Vectors;

/** The summaries of the samples, on values whose answers are known by construction. */
class SampleViewTest {
  /** Two orthogonal patterns of the samples, each loaded on orthogonal patterns of the features. */
  @Test
  void principalComponentsRecoverThePatternsAndTheirShares() {
    double[] strong = {3, -1, -1, -1};
    double[] weak = {0, 2, -1, -1};
    double[][] columns = new double[6][4];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < strong.length; i++) {
        columns[j][i] = -2 * strong[i] + (j % 2 == 0 ? 1 : -1) * weak[i];
      }
    }

    PrincipalScores components = PrincipalScores.of(Matrix.ofColumns(columns), 5);

    assertThat(components.shares())
        .containsExactly(new double[] {48.0 / 54, 6.0 / 54}, within(1e-12));
    assertThat(components.scores().column(0))
        .containsExactly(Vectors.scaled(strong, Math.sqrt(24)), within(1e-9));
    assertThat(components.scores().column(1))
        .containsExactly(Vectors.scaled(weak, Math.sqrt(6)), within(1e-9));
  }

  /** R: {@code quantile(1:5, c(.05, .25, .5, .75, .95))}, and {@code cor(1:4, c(2, 1, 4, 3))}. */
  @Test
  void levelsAndCorrelationsLeaveMissingValuesOut() {
    double nan = Double.NaN;
    List<double[]> features =
        List.of(
            new double[] {1, 2, -1, 0},
            new double[] {2, 1, -2, 0},
            new double[] {3, 4, -3, 1},
            new double[] {4, 3, -4, 0},
            new double[] {5, nan, -5, 0},
            new double[] {90, nan, nan, nan});
    int[] all = Indices.all(4);

    SampleProfiles profiles =
        new SampleProfiles(Synthetic.transformed(features), new ShownSamples(all, all));

    assertThat(profiles.level(0)).containsExactly(new double[] {1.2, 2, 3, 4, 4.8}, within(1e-12));
    assertThat(profiles.missingShare(1)).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(profiles.correlations(all).get(2))
        .containsExactly(new double[] {-1, -0.6}, within(1e-12));
    assertThat(profiles.mostVariable().column(0)).containsExactly(5, 0, -5, 0);
  }
}
