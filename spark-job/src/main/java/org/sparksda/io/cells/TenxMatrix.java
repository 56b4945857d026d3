package org.sparksda.io.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.cells.CellMatrix.Axis;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.Notes;

/** What the folders and the {@code .h5} files of 10x Genomics have in common. */
final class TenxMatrix {
  /** The fields that may describe a gene, in order. The identifier is its name, being unique. */
  static final List<String> GENE_FIELDS = List.of("id", "symbol", "feature_type");

  private TenxMatrix() {}

  static void checkShape(String file, long genes, long cells) {
    if (genes < 1 || cells < 1) {
      throw InputException.of("%s has no genes or no cells. Check that it is whole.", file);
    }
    if (cells > InputLimits.SAMPLES) {
      throw InputException.of(
          "%s has %,d barcodes, and the limit is %,d. Give Cell Ranger's filtered matrix, which"
              + " leaves out the empty droplets.",
          file, cells, InputLimits.SAMPLES);
    }
    InputLimits.checkCount(file, genes, InputLimits.FEATURES, "features");
  }

  /**
   * {@code geneFields} has a text for each gene, for each of the first few {@link #GENE_FIELDS}.
   */
  static CellMatrix of(
      String file,
      List<String> barcodes,
      List<List<String>> geneFields,
      Consumer<EntryVisitor> entries,
      Notes notes) {
    notes.notice("Features are in rows, as in any 10x Genomics matrix.");
    List<Column> annotations = new ArrayList<>();
    for (int k = 1; k < geneFields.size(); k++) {
      annotations.add(new Column(GENE_FIELDS.get(k), geneFields.get(k)));
    }
    if (geneFields.size() == GENE_FIELDS.size()) {
      warnOfMixedTypes(file, geneFields.get(geneFields.size() - 1), notes);
    }
    Axis genes = new Axis(geneFields.get(0), annotations);
    return new CellMatrix(
        file, Orientation.ROWS, new Axis(barcodes, List.of()), genes, /* sparse= */ true, entries);
  }

  private static void warnOfMixedTypes(String file, List<String> featureTypes, Notes notes) {
    List<String> types = featureTypes.stream().distinct().toList();
    if (types.size() > 1) {
      notes.warn(
          "%s has features of several types (%s). They were tested together, and share each"
              + " sample's library size. To test one type, write it to a file of its own.",
          file, Notes.some(types));
    }
  }
}
