package org.sparksda.linalg;

import java.util.Arrays;
import org.sparksda.base.Indices;
import org.sparksda.base.TournamentTree;

/**
 * The sparse phase of {@link SparseCholesky}: Gaussian elimination of a symmetric matrix, always at
 * the row with the fewest entries, to limit fill-in. It stops when the remaining rows, the core,
 * are so full that dense arithmetic is faster.
 */
final class MinimumDegreeElimination {
  /** Dense updates run about this many times as fast as scattered ones. */
  private static final int DENSE_ADVANTAGE = 12;

  /** Nodes with fewer neighbours than this are always worth eliminating. */
  private static final int FEW_NEIGHBOURS = 8;

  /** For an eliminated node, its entry of D in A = L D Lᵀ. */
  final double[] pivots;

  /** For an eliminated node, the rows of its column of L. */
  final int[][] neighbours;

  /** For an eliminated node, the values of its column of L. */
  final double[][] weights;

  final int[] degrees;

  /** The eliminated nodes, first to last. */
  final int[] order;

  /** The nodes that are left, ascending. */
  final int[] core;

  private final int[] slots;

  MinimumDegreeElimination(SparseMatrix matrix) {
    int size = matrix.dimension();
    pivots = matrix.diagonal.clone();
    neighbours = new int[size][];
    weights = new double[size][];
    degrees = new int[size];
    slots = new int[size];
    double[] scores = new double[size];
    for (int j = 0; j < size; j++) {
      neighbours[j] = Arrays.copyOfRange(matrix.rows, matrix.starts[j], matrix.starts[j + 1]);
      weights[j] = Arrays.copyOfRange(matrix.values, matrix.starts[j], matrix.starts[j + 1]);
      degrees[j] = neighbours[j].length;
      scores[j] = -degrees[j];
    }
    order = eliminateSparseNodes(new TournamentTree(scores), matrix.diagonal);
    core = Indices.complement(order, size);
  }

  /** The columns of what elimination has left of the matrix on the core. */
  double[][] coreColumns() {
    int[] places = Indices.places(core, pivots.length);
    double[][] columns = new double[core.length][core.length];
    for (int place = 0; place < core.length; place++) {
      int node = core[place];
      columns[place][place] = pivots[node];
      for (int k = 0; k < degrees[node]; k++) {
        columns[place][places[neighbours[node][k]]] = weights[node][k];
      }
    }
    return columns;
  }

  private int[] eliminateSparseNodes(TournamentTree fewest, double[] diagonal) {
    int[] eliminated = new int[pivots.length];
    int count = 0;
    while (count < pivots.length) {
      int node = fewest.winner();
      int degree = degrees[node];
      if (degree >= FEW_NEIGHBOURS && degree * DENSE_ADVANTAGE > pivots.length - count) {
        break;
      }
      NotPositiveDefiniteException.check(pivots[node], diagonal[node], node);
      fewest.withdraw(node);
      for (int k = 0; k < degree; k++) {
        int neighbour = neighbours[node][k];
        subtract(node, weights[node][k] / pivots[node], neighbour);
        fewest.rescore(neighbour, -degrees[neighbour]);
      }
      for (int k = 0; k < degree; k++) {
        weights[node][k] /= pivots[node];
      }
      eliminated[count++] = node;
    }
    return Arrays.copyOf(eliminated, count);
  }

  /** The target's column loses its entry for the node, and a multiple of the node's column. */
  private void subtract(int node, double multiple, int target) {
    int degree = degrees[target];
    int most = degree + degrees[node] - 2;
    if (neighbours[target].length < most) {
      neighbours[target] = Arrays.copyOf(neighbours[target], 2 * most);
      weights[target] = Arrays.copyOf(weights[target], 2 * most);
    }
    int[] rows = neighbours[target];
    double[] values = weights[target];
    for (int k = 0; k < degree; k++) {
      slots[rows[k]] = k;
    }
    int freed = slots[node];
    degree--;
    rows[freed] = rows[degree];
    values[freed] = values[degree];
    slots[rows[freed]] = freed;
    for (int k = 0; k < degrees[node]; k++) {
      int row = neighbours[node][k];
      double change = -multiple * weights[node][k];
      if (row == target) {
        pivots[target] += change;
      } else if (slots[row] < degree && rows[slots[row]] == row) {
        values[slots[row]] += change;
      } else {
        rows[degree] = row;
        values[degree++] = change;
      }
    }
    degrees[target] = degree;
  }
}
