package org.sparksda.base;

import java.util.Arrays;
import java.util.List;

/** Takes some of many things without chance, to bound the cost of looking at them. */
public final class EvenSpacing {
  private EvenSpacing() {}

  /** At most so many positions below {@code size}, ascending. */
  public static int[] positions(int size, int most) {
    int[] positions = new int[Math.min(size, most)];
    Arrays.setAll(positions, k -> (int) ((long) k * size / positions.length));
    return positions;
  }

  public static <T> List<T> of(List<T> all, int most) {
    return Arrays.stream(positions(all.size(), most)).mapToObj(all::get).toList();
  }
}
