package org.sparksda.linalg;

import java.util.Arrays;
import org.sparksda.base.Indices;

/**
 * The LASSO's {@link Gradient} for a dense Ω. A step updates only the tracked coordinates, through
 * a compact copy of their block of Ω that stays in cache. To update the others takes a pass over
 * the tracked columns, which waits as long as a bound on their drift can stand in for it.
 *
 * <p>If m has moved by d since that pass, entry j has drifted by Σ Ω_ji d_i over the tracked i. By
 * Cauchy and Schwarz, the square of that is at most Σ Ω_ji² / Ω_ii times Σ Ω_ii d_i².
 */
final class DenseGradient implements Gradient {
  /** To track one more coordinate costs about as much as this many columns of a pass. */
  private static final int TRACKING_COST = 8;

  private static final int UNTRACKED = -1;

  /** Ω is the scale times these. */
  private final double[][] columns;

  private final double scale;

  // These have an entry for each coordinate.
  private final double[] atLastPass;
  private final double[] couplings;
  private final double[] reported;
  private final int[] slots;

  // These have an entry for each tracked coordinate.
  private final int[] tracked;
  private final double[][] block;
  private final double[] onTracked;

  /** −scale · d, the weight of each column in the next pass. */
  private final double[] pending;

  private int count;
  private int complete;
  private int capacity;

  DenseGradient(double[][] columns, double scale, double[] start) {
    this.columns = columns;
    this.scale = scale;
    int size = start.length;
    atLastPass = start;
    couplings = new double[size];
    reported = new double[size];
    slots = new int[size];
    Arrays.fill(slots, UNTRACKED);
    tracked = new int[size];
    block = new double[size][];
    onTracked = new double[size];
    pending = new double[size];
    capacity = Math.min(size, 16 + 2 * size / 5); // a screen ends near a third of the features
  }

  @Override
  public void track(int j) {
    if (slots[j] != UNTRACKED) {
      return;
    }
    if (count == capacity) {
      capacity = Math.min(slots.length, 2 * capacity);
      for (int slot = 0; slot < count; slot++) {
        block[slot] = Arrays.copyOf(block[slot], capacity);
      }
    }
    double[] column = columns[j];
    addCouplings(column, 1 / column[j]);
    int added = count++;
    slots[j] = added;
    tracked[added] = j;
    double[] compact = new double[capacity];
    for (int slot = 0; slot < count; slot++) {
      compact[slot] = column[tracked[slot]];
    }
    block[added] = compact;
    onTracked[added] = atLastPass[j] + Vectors.dot(compact, 0, pending, 0, added);
  }

  /** Adds one column's term to the bound's first sum. */
  private void addCouplings(double[] column, double inverseDiagonal) {
    for (int j = 0; j < couplings.length; j++) {
      couplings[j] += inverseDiagonal * column[j] * column[j];
    }
  }

  /** Mirrors the newly tracked rows together, which touches each older row once. */
  private void completeBlock() {
    for (int slot = 0; slot < count; slot++) {
      for (int added = Math.max(complete, slot + 1); added < count; added++) {
        block[slot][added] = block[added][slot];
      }
    }
    complete = count;
  }

  @Override
  public double at(int j) {
    return onTracked[slots[j]];
  }

  @Override
  public void move(int j, double step) {
    if (complete < count) {
      completeBlock();
    }
    pending[slots[j]] -= scale * step;
    Vectors.add(onTracked, -scale * step, block[slots[j]], 0, count);
  }

  @Override
  public double[] all() {
    double[][] movedColumns = new double[count][];
    int moved = 0;
    for (int slot = 0; slot < count; slot++) {
      if (pending[slot] != 0) {
        movedColumns[moved] = columns[tracked[slot]];
        pending[moved++] = pending[slot];
      }
    }
    Vectors.addAll(atLastPass, pending, movedColumns, moved, 0, atLastPass.length);
    Arrays.fill(pending, 0, count, 0);
    return atLastPass;
  }

  /** Tracks the coordinates that the bound leaves in doubt, unless a pass is cheaper. */
  @Override
  public double[] allBeyond(double penalty, double[] weights) {
    double movement = squaredMovement();
    int[] doubtful =
        Indices.where(
            slots.length,
            j -> slots[j] == UNTRACKED && mayExceed(j, penalty * weights[j], movement));
    long withinAtLastPass =
        Arrays.stream(doubtful).filter(j -> Math.abs(atLastPass[j]) < penalty * weights[j]).count();
    if (TRACKING_COST * withinAtLastPass > count) {
      return all();
    }
    for (int j : doubtful) {
      track(j);
    }
    System.arraycopy(atLastPass, 0, reported, 0, reported.length);
    for (int slot = 0; slot < count; slot++) {
      reported[tracked[slot]] = onTracked[slot];
    }
    return reported;
  }

  /** The bound's second sum. */
  private double squaredMovement() {
    double sum = 0;
    for (int slot = 0; slot < count; slot++) {
      sum += block[slot][slot] * pending[slot] * pending[slot];
    }
    return sum;
  }

  private boolean mayExceed(int j, double limit, double squaredMovement) {
    double margin = limit - Math.abs(atLastPass[j]);
    return margin < 0 || margin * margin < couplings[j] * squaredMovement;
  }

  /** The gradient at the last pass is too large by Ω d, and (z − m)ᵀ Ω d needs tracked entries. */
  @Override
  public double loss(double[] z, double[] m) {
    double loss = Vectors.dot(pending, 0, onTracked, 0, count) / scale;
    for (int j = 0; j < z.length; j++) {
      loss += (z[j] - m[j]) * atLastPass[j];
    }
    return loss;
  }
}
