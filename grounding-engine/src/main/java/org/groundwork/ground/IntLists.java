package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Short lists of literals or terms, one after another in an array that is used again and again. */
public final class IntLists {
  private final IntArrayList items = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  public int size() {
    return ends.size();
  }

  private int start(int list) {
    return list == 0 ? 0 : ends.getInt(list - 1);
  }

  public int length(int list) {
    return ends.getInt(list) - start(list);
  }

  public int get(int list, int index) {
    return items.getInt(start(list) + index);
  }

  /** Replaces the contents of {@code target} by a list, and returns it. */
  public IntArrayList copy(int list, IntArrayList target) {
    target.clear();
    target.addElements(0, items.elements(), start(list), length(list));
    return target;
  }

  void add(IntArrayList list) {
    items.addElements(items.size(), list.elements(), 0, list.size());
    ends.add(items.size());
  }

  /** Drops all lists but the first so many. */
  void truncate(int size) {
    items.size(start(size));
    ends.size(size);
  }
}
