package org.sparksda.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryRowsTest {
  @Test
  void knowsEachCountersRows() {
    assertThat(
            List.of(
                "__no_feature",
                "too_low_aQual",
                "X__alignment_not_unique",
                "_empty",
                "_ambiguous_readpair_position",
                "N_noFeature",
                "Unassigned_MultiMapping"))
        .allMatch(SummaryRows::isSummary);
  }

  @Test
  void leavesFeaturesAlone() {
    assertThat(List.of("", "_", "empty", "N_acetyl", "Unassigned", "Unassigned_otu7", "_1007_s_at"))
        .noneMatch(SummaryRows::isSummary);
  }
}
