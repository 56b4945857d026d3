package org.sparksda.precision;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.base.TournamentTree;
import org.sparksda.linalg.Matrix;

/**
 * The features that each one may be regressed on: those of its neighbours that come before it in
 * Prim's order, in which next is the feature that is most strongly a placed one's neighbour.
 *
 * @param starts feature j's candidates have the slots from {@code starts[j]} up to the next start
 * @param candidates the feature in each slot, strongest first
 */
public record EarlierNeighbours(int[] starts, int[] candidates) implements Serializable {

  /** The place that stands for a feature itself, before those of its candidates. */
  public static final int ITSELF = -1;

  /** Far above the rounding of a correlation in single precision. */
  private static final double ROUNDING = 1e-4;

  /**
   * A feature gets no candidates if even its strongest is too weak to be a first parent, which
   * needs −(df − 3) · log(1 − r²) ≥ 2 log p.
   */
  public static EarlierNeighbours of(Neighbours neighbours, int df) {
    int[] positions = primPositions(neighbours);
    int p = positions.length;
    int[] starts = new int[p + 1];
    int[] candidates = new int[p * neighbours.count()];
    double weakest = df > 3 ? Math.sqrt(1 - Math.pow(p, -2.0 / (df - 3))) : 1;
    int slot = 0;
    for (int j = 0; j < p; j++) {
      for (int rank = 0; rank < neighbours.count(); rank++) {
        boolean promising = slot > starts[j] || neighbours.strength(j, rank) + ROUNDING >= weakest;
        if (promising && positions[neighbours.neighbour(j, rank)] < positions[j]) {
          candidates[slot++] = neighbours.neighbour(j, rank);
        }
      }
      starts[j + 1] = slot;
    }
    return new EarlierNeighbours(starts, Arrays.copyOf(candidates, slot));
  }

  /** How many candidates the feature has. */
  public int count(int feature) {
    return starts[feature + 1] - starts[feature];
  }

  /** The feature's candidate at this place, from 0, or the feature {@link #ITSELF}. */
  public int at(int feature, int place) {
    return place == ITSELF ? feature : candidates[starts[feature] + place];
  }

  /**
   * Fills in the products of the column {@link #at} a place with each of the candidates' columns.
   */
  public void products(Matrix columns, int feature, int place, double[] products) {
    int column = at(feature, place);
    for (int k = 0; k < count(feature); k++) {
      products[k] = columns.columnDot(column, at(feature, k));
    }
  }

  private static int[] primPositions(Neighbours neighbours) {
    int[] positions = new int[neighbours.features()];
    Arrays.fill(positions, -1);
    TournamentTree pulls = new TournamentTree(new double[positions.length]);
    for (int position = 0; position < positions.length; position++) {
      int j = pulls.winner();
      pulls.withdraw(j);
      positions[j] = position;
      for (int rank = 0; rank < neighbours.count(); rank++) {
        int neighbour = neighbours.neighbour(j, rank);
        double strength = neighbours.strength(j, rank);
        if (positions[neighbour] < 0 && strength > pulls.score(neighbour)) {
          pulls.rescore(neighbour, strength);
        }
      }
    }
    return positions;
  }
}
