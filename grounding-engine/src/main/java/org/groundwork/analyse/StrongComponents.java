package org.groundwork.analyse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** Tarjan's algorithm, with its own stack so that a path may be as long as the graph. */
public final class StrongComponents {
  private static final int NONE = -1;

  private final int[][] successors;
  private final int[] component;
  private final int[] discovered;
  private final int[] lowest;
  private final int[] nextArc;
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList unassigned = new IntArrayList();
  private int clock;
  private int count;

  private StrongComponents(int[][] successors) {
    this.successors = successors;
    component = new int[successors.length];
    discovered = new int[successors.length];
    lowest = new int[successors.length];
    nextArc = new int[successors.length];
    Arrays.fill(component, NONE);
  }

  /** Numbers the components from 0, each after all that it reaches, and returns each node's. */
  public static int[] of(int[][] successors) {
    StrongComponents search = new StrongComponents(successors);
    for (int node = 0; node < successors.length; node++) {
      if (search.discovered[node] == 0) {
        search.explore(node);
      }
    }
    return search.component;
  }

  public static int[] of(List<IntArrayList> successors) {
    int[][] arrays = new int[successors.size()][];
    for (int node = 0; node < arrays.length; node++) {
      arrays[node] = successors.get(node).toIntArray();
    }
    return of(arrays);
  }

  private void explore(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int node = path.topInt();
      if (nextArc[node] == successors[node].length) {
        leave(path.popInt());
        continue;
      }
      int successor = successors[node][nextArc[node]++];
      if (discovered[successor] == 0) {
        enter(successor);
      } else if (component[successor] == NONE) {
        lowest[node] = Math.min(lowest[node], discovered[successor]);
      }
    }
  }

  private void enter(int node) {
    discovered[node] = ++clock;
    lowest[node] = clock;
    path.push(node);
    unassigned.push(node);
  }

  private void leave(int node) {
    if (lowest[node] < discovered[node]) {
      lowest[path.topInt()] = Math.min(lowest[path.topInt()], lowest[node]);
      return;
    }
    while (component[node] == NONE) {
      component[unassigned.popInt()] = count;
    }
    count++;
  }
}
