package org.sparksda.io.data;

import java.util.List;
import org.sparksda.samples.SampleSheet;

/** An opened data file: its samples are known, and its values can be read. */
public interface DataSource {
  /** The samples' names, in the file's order. */
  List<String> samples();

  /** What the file itself says of its samples, with a row for each. */
  SampleSheet ownSheet();

  /** The options as they were resolved. */
  ReadOptions options();

  /** Reads every feature's values on the samples at the given places. */
  Measurements read(int[] samples);
}
