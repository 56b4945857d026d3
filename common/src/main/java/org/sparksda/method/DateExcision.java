package org.sparksda.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Vectors;

/**
 * DATE's choice within one component: d_j from {0, +δ, −δ}, to minimise n (y − A d)ᵀ A⁻¹ (y − A d)
 * + λ² · #{d ≠ 0}. With x = d / δ the first term is a constant less the gain 2 bᵀx − xᵀB x, where b
 * = n δ y and B = n δ² A. The best x for each count serves every λ.
 */
final class DateExcision {
  /** 3¹⁰ is 59,049 choices. */
  private static final int LARGEST_FULL_SEARCH = 10;

  private final double[][] block;
  private final double[] gains;
  private final List<int[]> members = new ArrayList<>();

  /** For b and the columns of B. */
  DateExcision(double[] pull, double[][] block) {
    this.block = block;
    gains = new double[pull.length + 1];
    Arrays.fill(gains, 1, gains.length, Double.NEGATIVE_INFINITY);
    Arrays.stream(gains).forEach(gain -> members.add(new int[0]));
    if (pull.length <= LARGEST_FULL_SEARCH) {
      searchFully(pull.clone(), new int[pull.length], 0, 0);
    } else {
      searchGreedily(pull.clone());
    }
  }

  /** The places of the members with d ≠ 0 at the penalty λ². */
  int[] reported(double penalty) {
    int best = 0;
    for (int count = 1; count < gains.length; count++) {
      if (gains[count] - penalty * count > gains[best] - penalty * best) {
        best = count;
      }
    }
    return members.get(best);
  }

  /** For each member, the λ² below which it is first reported; 0 if it never is. */
  double[] largestPenalties() {
    double[] penalties = new double[block.length];
    // The counts that win at some penalty are the corners of the gains' concave hull.
    int corner = 0;
    while (true) {
      int next = corner;
      double steepest = 0;
      for (int count = corner + 1; count < gains.length; count++) {
        double slope = (gains[count] - gains[corner]) / (count - corner);
        if (slope > steepest) {
          steepest = slope;
          next = count;
        }
      }
      if (next == corner) {
        return penalties;
      }
      for (int member : members.get(next)) {
        penalties[member] = Math.max(penalties[member], steepest);
      }
      corner = next;
    }
  }

  /** Tries every way to add later members to the first {@code count} chosen. Pull is b − B x. */
  private void searchFully(double[] pull, int[] chosen, int count, double gain) {
    offer(chosen, count, gain);
    for (int j = count == 0 ? 0 : chosen[count - 1] + 1; j < pull.length; j++) {
      chosen[count] = j;
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] left = pull.clone();
        Vectors.add(left, -sign, block[j]);
        searchFully(left, chosen, count + 1, gain + 2 * sign * pull[j] - block[j][j]);
      }
    }
  }

  /** Adds the member that gains most, while one gains anything. */
  private void searchGreedily(double[] pull) {
    int[] order = Indices.all(pull.length);
    double gain = 0;
    for (int count = 0; count < order.length; count++) {
      int best = count;
      for (int k = count + 1; k < order.length; k++) {
        if (gainOf(order[k], pull) > gainOf(order[best], pull)) {
          best = k;
        }
      }
      int j = order[best];
      if (gainOf(j, pull) <= 0) {
        return;
      }
      order[best] = order[count];
      order[count] = j;
      gain += gainOf(j, pull);
      offer(order, count + 1, gain);
      Vectors.add(pull, -Math.signum(pull[j]), block[j]);
    }
  }

  private double gainOf(int j, double[] pull) {
    return 2 * Math.abs(pull[j]) - block[j][j];
  }

  private void offer(int[] chosen, int count, double gain) {
    if (gain > gains[count]) {
      gains[count] = gain;
      members.set(count, Arrays.copyOf(chosen, count));
    }
  }
}
