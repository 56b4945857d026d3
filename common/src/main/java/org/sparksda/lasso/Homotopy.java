package org.sparksda.lasso;

import java.util.Arrays;
import java.util.OptionalInt;
import org.sparksda.linalg.GrowingCholesky;
import org.sparksda.linalg.Vectors;

/**
 * The exact LASSO path. It follows the minimiser of ½ βᵀG β − uᵀβ + λ Σ |β_j| from knot to knot as
 * λ falls (Osborne, Presnell and Turlach 2000). Unlike {@link Lasso} it gives the exact λ at which
 * each variable enters, favours no variable for its position, and is not slowed by nearly identical
 * columns.
 */
public final class Homotopy {
  /** A path has a few knots for each variable. Far more would be rounding that goes in circles. */
  private static final int MOST_KNOTS_EACH = 20;

  private static final double PARALLEL = 1e-12;

  /** G, which need not be stored. */
  public interface Gram {
    double[] column(int j);

    double[] times(double[] x);
  }

  private final Gram gram;
  private final GrowingCholesky activeGram = new GrowingCholesky();

  /** u − G β, which is ±λ on the active variables. */
  private final double[] correlations;

  private final boolean[] mayEnter;

  /** The active variables in the order of their entry, their signs and their coefficients. */
  private final int[] active;

  private final double[] signs;
  private final double[] coefficients;
  private int size;
  private int knots;
  private double penalty;

  /** The event that comes first, and how far λ falls until then. */
  private record Knot(int index, double fall) {}

  /** Starts at β = 0. Only the given variables take part. */
  public Homotopy(Gram gram, double[] products, int[] variables) {
    this.gram = gram;
    correlations = products.clone();
    mayEnter = new boolean[products.length];
    active = new int[variables.length];
    signs = new double[variables.length];
    coefficients = new double[variables.length];
    for (int j : variables) {
      mayEnter[j] = true;
      penalty = Math.max(penalty, Math.abs(products[j]));
    }
  }

  /** λ. */
  public double penalty() {
    return penalty;
  }

  /** β. */
  public double[] coefficients() {
    return Vectors.scatter(coefficients, Arrays.copyOf(active, size), correlations.length);
  }

  /** Lowers λ until a variable enters, perhaps not for the first time. Empty at the path's end. */
  public OptionalInt nextEntry() {
    while (penalty > 0 && knots++ < MOST_KNOTS_EACH * active.length) {
      double[] direction = activeGram.solve(signs);
      double[] slopes =
          gram.times(Vectors.scatter(direction, Arrays.copyOf(active, size), correlations.length));
      Knot entry = firstEntry(slopes);
      Knot exit = firstExit(direction);
      double fall = Math.min(entry.fall, exit.fall);
      Vectors.add(coefficients, fall, direction, 0, size);
      Vectors.add(correlations, -fall, slopes);
      penalty -= fall;
      if (exit.fall < entry.fall) {
        drop(exit.index);
      } else if (penalty > 0) {
        admit(entry.index);
        return OptionalInt.of(entry.index);
      }
    }
    return OptionalInt.empty();
  }

  /** The first idle variable whose correlation reaches ±λ. */
  private Knot firstEntry(double[] slopes) {
    int first = -1;
    double least = penalty;
    for (int j = 0; j < slopes.length; j++) {
      for (int sign = -1; mayEnter[j] && sign <= 1; sign += 2) {
        double gap = penalty - sign * correlations[j];
        double closing = 1 - sign * slopes[j];
        if (gap < least * closing && closing > PARALLEL) {
          least = gap / closing;
          first = j;
        }
      }
    }
    return new Knot(first, Math.max(least, 0));
  }

  /** The place of the first active variable whose coefficient returns to 0. */
  private Knot firstExit(double[] direction) {
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      if (signs[k] * direction[k] < 0 && -coefficients[k] / direction[k] < least) {
        least = -coefficients[k] / direction[k];
        first = k;
      }
    }
    return new Knot(first, Math.max(least, 0));
  }

  /** A column that the active ones span adds nothing to the fit, and keeps its coefficient at 0. */
  private void admit(int j) {
    mayEnter[j] = false;
    double[] column = gram.column(j);
    if (activeGram.append(Vectors.gather(column, Arrays.copyOf(active, size)), column[j])) {
      active[size] = j;
      signs[size] = Math.signum(correlations[j]);
      coefficients[size++] = 0;
    }
  }

  private void drop(int place) {
    mayEnter[active[place]] = true;
    activeGram.remove(place);
    size--;
    System.arraycopy(active, place + 1, active, place, size - place);
    System.arraycopy(signs, place + 1, signs, place, size - place);
    System.arraycopy(coefficients, place + 1, coefficients, place, size - place);
  }
}
