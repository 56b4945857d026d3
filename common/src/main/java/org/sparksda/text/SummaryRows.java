package org.sparksda.text;

import java.util.Locale;
import java.util.Set;

/**
 * The rows in which read counters total the reads that they gave to no gene. They are large, follow
 * the quality of the libraries, and would be discovered if they were tested.
 */
public final class SummaryRows {
  /** Without the leading underscores, which HTSeq has written only since version 0.6. */
  private static final Set<String> HTSEQ_AND_STAR =
      Set.of(
          "no_feature",
          "ambiguous",
          "too_low_aqual",
          "not_aligned",
          "alignment_not_unique",
          "n_unmapped",
          "n_multimapping",
          "n_nofeature",
          "n_ambiguous");

  private static final Set<String> DEXSEQ =
      Set.of("empty", "lowaqual", "notaligned", "ambiguous_readpair_position");

  /** As in Unassigned_NoFeatures. */
  private static final Set<String> FEATURE_COUNTS =
      Set.of(
          "unmapped",
          "read_type",
          "singleton",
          "mappingquality",
          "chimera",
          "fragmentlength",
          "duplicate",
          "multimapping",
          "secondary",
          "nonsplit",
          "split",
          "nonjunction",
          "nofeatures",
          "overlapping_length",
          "ambiguity");

  private static final String UNASSIGNED = "unassigned_";

  private SummaryRows() {}

  /** Whether a feature's name is that of such a row of HTSeq, DEXSeq, STAR or featureCounts. */
  public static boolean isSummary(String name) {
    int start = name.startsWith("X_") ? 1 : 0; // R's make.names
    while (start < name.length() && name.charAt(start) == '_') {
      start++;
    }
    String bare = name.substring(start).toLowerCase(Locale.ROOT);
    return HTSEQ_AND_STAR.contains(bare)
        || (start > 0 && DEXSEQ.contains(bare))
        || (bare.startsWith(UNASSIGNED)
            && FEATURE_COUNTS.contains(bare.substring(UNASSIGNED.length())));
  }
}
