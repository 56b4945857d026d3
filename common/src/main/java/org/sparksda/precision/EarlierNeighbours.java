package org.sparksda.precision;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.base.TournamentTree;

/**
 * The features that each one may be regressed on: those of its neighbours that come before it in
 * Prim's order, in which next is the feature that is most strongly a placed one's neighbour.
 *
 * @param starts feature j's candidates have the slots from {@code starts[j]} up to the next start
 * @param candidates the feature in each slot, strongest first
 * @param strongest the size of each feature's correlation with its first candidate, or 0
 */
public record EarlierNeighbours(int[] starts, int[] candidates, float[] strongest)
    implements Serializable {

  public static EarlierNeighbours of(Neighbours neighbours) {
    int[] positions = primPositions(neighbours);
    int p = positions.length;
    int[] starts = new int[p + 1];
    int[] candidates = new int[p * neighbours.count()];
    float[] strongest = new float[p];
    int slot = 0;
    for (int j = 0; j < p; j++) {
      for (int rank = 0; rank < neighbours.count(); rank++) {
        if (positions[neighbours.neighbour(j, rank)] < positions[j]) {
          candidates[slot++] = neighbours.neighbour(j, rank);
          strongest[j] = Math.max(strongest[j], neighbours.strength(j, rank));
        }
      }
      starts[j + 1] = slot;
    }
    return new EarlierNeighbours(starts, Arrays.copyOf(candidates, slot), strongest);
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
