package org.sparksda.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.cells.CellMatrix.Axis;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.hdf5.Hdf5Node;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.text.Notes;

/**
 * An AnnData file ({@code .h5ad}): a matrix {@code X} of cells by genes, with a table {@code obs}
 * about the cells and {@code var} about the genes. Each of its {@code layers} is another such
 * matrix. So is {@code raw}, which has a {@code var} of its own, usually with more genes.
 */
final class AnnDataFile {
  private static final String MAIN = "X";
  private static final String RAW = "raw";
  private static final String LAYERS = "layers";

  /**
   * One of the file's matrices.
   *
   * @param name as --layer names it
   * @param genes the path of the table about its genes
   */
  private record Layer(String name, String path, String genes) {}

  private AnnDataFile() {}

  static boolean recognises(Hdf5Node root) {
    return root.has("obs") && root.has("var");
  }

  static CellMatrix open(Hdf5Input input, Hdf5Node root, @Nullable String wanted, Notes notes) {
    Layer layer = choose(input.name(), layers(root), wanted == null ? MAIN : wanted, notes);
    Hdf5Node matrix = root.get(layer.path());
    long[] shape = shape(matrix);
    InputLimits.checkCount(input.name(), shape[0], InputLimits.SAMPLES, "cells or samples");
    InputLimits.checkCount(input.name(), shape[1], InputLimits.FEATURES, "features");
    Axis cells = new AnnDataTable(input.name(), root, "obs", (int) shape[0], notes).read();
    Axis genes = new AnnDataTable(input.name(), root, layer.genes(), (int) shape[1], notes).read();
    Consumer<EntryVisitor> entries =
        input.entriesAt(layer.path(), (node, visitor) -> forEachEntry(node, shape, visitor));
    return new CellMatrix(
        input.name(), Orientation.COLUMNS, cells, genes, matrix.isGroup(), entries);
  }

  private static List<Layer> layers(Hdf5Node root) {
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer(MAIN, MAIN, "var"));
    layers.add(new Layer(RAW, "raw/X", "raw/var"));
    layers.add(new Layer(RAW, "raw.X", "raw.var")); // before anndata 0.7
    layers.removeIf(layer -> !root.has(layer.path()));
    List<String> taken = layers.stream().map(Layer::name).toList();
    for (String name : root.has(LAYERS) ? root.get(LAYERS).memberNames() : List.<String>of()) {
      String path = LAYERS + "/" + name;
      layers.add(new Layer(taken.contains(name) ? path : name, path, "var"));
    }
    return layers;
  }

  private static Layer choose(String file, List<Layer> layers, String wanted, Notes notes) {
    List<String> names = layers.stream().map(Layer::name).toList();
    if (layers.isEmpty()) {
      throw InputException.of("%s has no matrix of values. Write it again, with X.", file);
    }
    if (!names.contains(wanted)) {
      throw InputException.of(
          "%s has no matrix %s. Give --layer with one of: %s.",
          file, Notes.shown(wanted), Notes.all(names));
    }
    Layer chosen = layers.get(names.indexOf(wanted));
    List<String> others = names.stream().filter(name -> !name.equals(wanted)).toList();
    notes.notice(
        "Features are in columns, as in any AnnData file. Its matrix %s was read%s.",
        Notes.shown(chosen.path()),
        others.isEmpty() ? "" : "; --layer chooses another: " + Notes.all(others));
    return chosen;
  }

  private static long[] shape(Hdf5Node matrix) {
    long[] shape =
        matrix.isGroup()
            ? attribute(matrix, "shape", "h5sparse_shape").stream()
                .mapToLong(Long::parseLong)
                .toArray()
            : matrix.array().shape();
    if (shape.length != 2 || shape[0] < 1 || shape[1] < 1) {
      throw matrix.malformed("has the shape " + Arrays.toString(shape) + ", so no values to test");
    }
    return shape;
  }

  private static void forEachEntry(Hdf5Node matrix, long[] shape, EntryVisitor visitor) {
    if (!matrix.isGroup()) {
      matrix.array().forEachEntry(visitor);
      return;
    }
    int cells = (int) shape[0];
    int genes = (int) shape[1];
    switch (String.join("", attribute(matrix, "encoding-type", "h5sparse_format"))) {
      case "csr_matrix", "csr" ->
          CompressedSparseMatrix.forEachEntry(matrix, cells, genes, visitor);
      case "csc_matrix", "csc" ->
          CompressedSparseMatrix.forEachEntry(
              matrix, genes, cells, (gene, cell, value) -> visitor.visit(cell, gene, value));
      default -> throw matrix.malformed("is neither dense, CSR nor CSC");
    }
  }

  private static List<String> attribute(Hdf5Node node, String name, String legacyName) {
    List<String> values = node.attribute(name);
    return values.isEmpty() ? node.attribute(legacyName) : values;
  }
}
