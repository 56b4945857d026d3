package org.sparksda.io.data;

import java.util.List;
import java.util.Optional;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.SampleSheet;

/** An opened data file: its samples are known, and its values can be read. */
public interface DataSource {
  /** Values whose samples were merged as they were read: summed, or else averaged. */
  record Merged(Measurements rows, boolean summed) {}

  /** The samples' names, in the file's order. */
  List<String> samples();

  /** What the file itself says of its samples, with a row for each. */
  SampleSheet ownSheet();

  /** The options as they were resolved. */
  ReadOptions options();

  /** Reads every feature's values on the samples at the given places. */
  Measurements read(int[] samples);

  /**
   * Reads the same values, but merges samples as it goes: {@code samples[i]} goes to the row {@code
   * rowOf[i]}. Empty if this source leaves the merging to its caller.
   *
   * @param transform what will be done to the merged values. They are summed for a transform of
   *     counts, and averaged for none. For {@code AUTO} they are summed if all are whole and not
   *     negative.
   */
  default Optional<Merged> readMerged(int[] samples, int[] rowOf, Transform transform) {
    return Optional.empty();
  }
}
