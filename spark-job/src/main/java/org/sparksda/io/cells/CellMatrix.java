package org.sparksda.io.cells;

import java.util.List;
import java.util.function.Consumer;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.samples.SampleSheet.Column;

/**
 * A matrix of cells by genes whose names and annotations have been read, and whose values have not.
 * The cells are a study's samples and the genes its features, whatever they really are.
 *
 * @param features where the format has them
 * @param sparse whether the file leaves out the zeros
 * @param entries reads the file anew, and visits each stored value with its cell and its gene.
 *     Values that are not stored are zero, and those stored twice add up.
 */
public record CellMatrix(
    String file,
    Orientation features,
    Axis cells,
    Axis genes,
    boolean sparse,
    Consumer<EntryVisitor> entries) {

  /** The names of the cells or of the genes, and columns with a text for each. */
  public record Axis(List<String> names, List<Column> columns) {
    int size() {
      return names.size();
    }
  }
}
