package org.sparksda.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.FlipSign;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VotedFeatures;

class DiagnosticTablesTest {
  private final Vote vote =
      new Vote(
          List.of(Ranking.of(new double[] {4.5, -2, 0}), Ranking.of(new double[] {3, 0, 1})),
          3,
          Threshold.MIRROR,
          0.2);
  private final FlipSign flipSign =
      new FlipSign(List.of(new FlipSign.Entry(0, 0.25, 1), new FlipSign.Entry(2, 0, -1)));
  private final VoteDiagnostics diagnostics =
      VoteDiagnostics.of(
          new VotedFeatures(new long[] {0, 1, 2}, List.of("ABL1", "=SUM(A1)", "FYN"), vote),
          vote.bestSplit(),
          () -> Diagnostics.of(vote, flipSign),
          new VoteDiagnostics.Request(true, Set.of()));

  @Test
  void theMirrorNamesFeaturesAsText() throws IOException {
    assertThat(lines(out -> DiagnosticTables.writeMirror(diagnostics.mirror(), out)))
        .containsExactly(
            "feature w t positives negatives estimated_fdp best_split",
            "ABL1 4.5 4.5 1 0 0 true",
            "'=SUM(A1) -2 2 1 1 1 false");
  }

  @Test
  void aFeatureWithoutAPartnerHasNa() throws IOException {
    assertThat(lines(out -> DiagnosticTables.writeFlipSign(diagnostics.features(), out)))
        .containsExactly("feature largest_correlation partner", "ABL1 0.25 '=SUM(A1)", "FYN 0 NA");
  }

  @Test
  void stabilityListsWhatAnySplitSelected() throws IOException {
    assertThat(lines(out -> DiagnosticTables.writeStability(diagnostics.features(), out)))
        .containsExactly(
            "feature even_votes odd_votes wins_even wins_odd",
            "ABL1 1 1 true true",
            "FYN 0 1 false true");
  }

  private static List<String> lines(ResultDirectory.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toString(UTF_8).replace('\t', ' ').lines().toList();
  }
}
