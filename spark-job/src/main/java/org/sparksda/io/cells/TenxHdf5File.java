package org.sparksda.io.cells;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.hdf5.Hdf5Array;
import org.sparksda.io.hdf5.Hdf5Node;
import org.sparksda.text.Notes;

/**
 * Cell Ranger's {@code .h5} file: sparse counts with a column for each cell's barcode. Since
 * version 3 they are in one group, {@code matrix}. Before that there was a group for each genome.
 */
final class TenxHdf5File {
  private static final List<String> GENE_FIELDS =
      List.of("features/id", "features/name", "features/feature_type");
  private static final List<String> VERSION_2_GENE_FIELDS = List.of("genes", "gene_names");

  private TenxHdf5File() {}

  static boolean recognises(Hdf5Node root) {
    return !matrices(root).isEmpty();
  }

  static CellMatrix open(Hdf5Input input, Hdf5Node root, @Nullable String wanted, Notes notes) {
    Hdf5Node matrix = root.get(choose(input.name(), matrices(root), wanted));
    List<String> fields = matrix.has("features") ? GENE_FIELDS : VERSION_2_GENE_FIELDS;
    long cells = matrix.get("barcodes").array().length();
    long genes = matrix.get(fields.get(0)).array().length();
    TenxMatrix.checkShape(input.name(), genes, cells);
    Hdf5Array shape = matrix.get("shape").array();
    if (shape.length() != 2 || !shape.texts().equals(List.of("" + genes, "" + cells))) {
      throw matrix.malformed("has a shape that does not fit its genes and barcodes");
    }
    List<List<String>> geneFields = new ArrayList<>();
    for (String field : fields) {
      Hdf5Array texts = matrix.get(field).array();
      if (texts.length() != genes) {
        throw matrix.get(field).malformed("does not have one text for each gene");
      }
      geneFields.add(texts.texts());
    }
    return TenxMatrix.of(
        input.name(),
        matrix.get("barcodes").array().texts(),
        geneFields,
        input.entriesAt(
            matrix.path(),
            (node, visitor) ->
                CompressedSparseMatrix.forEachEntry(node, (int) cells, (int) genes, visitor)),
        notes);
  }

  private static List<String> matrices(Hdf5Node root) {
    return root.memberNames().stream()
        .filter(name -> root.has(name + "/barcodes") && root.has(name + "/indptr"))
        .toList();
  }

  private static String choose(String file, List<String> matrices, @Nullable String wanted) {
    if (wanted == null ? matrices.size() > 1 : !matrices.contains(wanted)) {
      throw InputException.of(
          "%s has %s. Give --layer with one of: %s.",
          file,
          wanted == null ? "a matrix for each of several genomes" : "no matrix " + wanted,
          Notes.all(matrices));
    }
    return wanted == null ? matrices.get(0) : wanted;
  }
}
