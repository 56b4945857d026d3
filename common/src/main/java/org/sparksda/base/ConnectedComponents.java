package org.sparksda.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The connected components of an undirected graph. */
public final class ConnectedComponents {
  private ConnectedComponents() {}

  /** Each component's nodes, ascending. A node's neighbours are asked for once. */
  public static List<int[]> of(int nodes, IntFunction<int[]> neighbours) {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[nodes];
    int[] queue = new int[nodes];
    for (int first = 0; first < nodes; first++) {
      if (seen[first]) {
        continue;
      }
      seen[first] = true;
      queue[0] = first;
      int size = 1;
      for (int next = 0; next < size; next++) {
        for (int neighbour : neighbours.apply(queue[next])) {
          if (!seen[neighbour]) {
            seen[neighbour] = true;
            queue[size++] = neighbour;
          }
        }
      }
      Arrays.sort(queue, 0, size);
      components.add(Arrays.copyOf(queue, size));
    }
    return components;
  }
}
