package org.sparksda.base;

import java.util.Arrays;

/**
 * A priority queue whose scores can change: it finds the item with the highest score, and an update
 * takes O(log n). Ties go to the item with the lowest index.
 */
public final class TournamentTree {
  private final int leaves;
  private final double[] scores;
  private final int[] winners;

  public TournamentTree(double[] initialScores) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * initialScores.length - 1));
    scores = Arrays.copyOf(initialScores, leaves);
    Arrays.fill(scores, initialScores.length, leaves, Double.NEGATIVE_INFINITY);
    winners = new int[2 * leaves];
    for (int node = 2 * leaves - 1; node > 0; node--) {
      winners[node] = node >= leaves ? node - leaves : play(node);
    }
  }

  public int winner() {
    return winners[1];
  }

  public double score(int item) {
    return scores[item];
  }

  public void rescore(int item, double score) {
    scores[item] = score;
    for (int node = (leaves + item) / 2; node > 0; node /= 2) {
      int winner = play(node);
      if (winner == winners[node] && winner != item) {
        return;
      }
      winners[node] = winner;
    }
  }

  public void withdraw(int item) {
    rescore(item, Double.NEGATIVE_INFINITY);
  }

  private int play(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    return scores[right] > scores[left] ? right : left;
  }
}
