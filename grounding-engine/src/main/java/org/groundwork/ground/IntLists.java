package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.groundwork.store.Budget;

/** Short lists of literals or terms, one after another in an array that is used again and again. */
public final class IntLists {
  private static final int LISTS_BETWEEN_CHECKS = 1 << 14;

  /** Allows for the arrays' growth, and for the translation that follows. */
  private static final int BYTES_PER_ITEM = 24;

  private final IntArrayList items = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final Budget budget;

  IntLists(Budget budget) {
    this.budget = budget;
  }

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

  /** The items of all the lists, which may be replaced one for one. */
  public IntArrayList items() {
    return items;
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
    if (ends.size() % LISTS_BETWEEN_CHECKS == 0) {
      budget.ensureRoom(BYTES_PER_ITEM * (items.size() + (long) ends.size()));
    }
  }

  /** Drops all lists but the first so many. */
  void truncate(int size) {
    items.size(start(size));
    ends.size(size);
  }
}
