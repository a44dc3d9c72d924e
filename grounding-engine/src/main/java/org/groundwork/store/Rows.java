package org.groundwork.store;

import java.util.Arrays;

/**
 * A set of rows of one width, in the order in which they were added. A row's number never changes.
 * Any number of threads may read while none writes.
 */
public final class Rows {
  public static final int ABSENT = -1;

  private final int width;
  private final Budget budget;
  private int[] data;
  private int size;

  /**
   * Open addressing. Zero is free. The bits under the mask hold a row's number plus one and the
   * others are those of its hash, so that a probe seldom reads a row that is not the one.
   */
  private int[] slots = new int[8];

  public Rows(int width, Budget budget) {
    this.width = width;
    this.budget = budget;
    data = new int[2 * width];
  }

  public int width() {
    return width;
  }

  public int size() {
    return size;
  }

  /** The rows one after another. The array is replaced as they grow. */
  public int[] data() {
    return data;
  }

  public int get(int row, int column) {
    return data[row * width + column];
  }

  /** The number of the row that stands in {@code key} at {@code from}, or {@link #ABSENT}. */
  public int find(int[] key, int from) {
    int hash = Hash.of(key, from, width);
    int mask = slots.length - 1;
    for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      int row = (slots[slot] & mask) - 1;
      if (((slots[slot] ^ hash) & ~mask) == 0 && same(data, row * width, key, from, width)) {
        return row;
      }
    }
    return ABSENT;
  }

  /** The number of the row whose terms stand in {@code values} at the given places. */
  public int find(int[] values, int[] places) {
    return switch (width) {
      case 1 -> find(values[places[0]]);
      case 2 -> find(values[places[0]], values[places[1]]);
      default -> findAny(values, places);
    };
  }

  public int find(int term) {
    int hash = Hash.finish(Hash.add(Hash.SEED, term));
    int[] table = slots;
    int mask = table.length - 1;
    for (int slot = hash & mask; table[slot] != 0; slot = (slot + 1) & mask) {
      int row = (table[slot] & mask) - 1;
      if (((table[slot] ^ hash) & ~mask) == 0 && data[row] == term) {
        return row;
      }
    }
    return ABSENT;
  }

  public int find(int first, int second) {
    int hash = Hash.finish(Hash.add(Hash.add(Hash.SEED, first), second));
    int[] table = slots;
    int mask = table.length - 1;
    for (int slot = hash & mask; table[slot] != 0; slot = (slot + 1) & mask) {
      int row = (table[slot] & mask) - 1;
      if (((table[slot] ^ hash) & ~mask) == 0
          && data[2 * row] == first
          && data[2 * row + 1] == second) {
        return row;
      }
    }
    return ABSENT;
  }

  private int findAny(int[] values, int[] places) {
    long sum = Hash.SEED;
    for (int place : places) {
      sum = Hash.add(sum, values[place]);
    }
    int hash = Hash.finish(sum);
    int[] table = slots;
    int mask = table.length - 1;
    for (int slot = hash & mask; table[slot] != 0; slot = (slot + 1) & mask) {
      int row = (table[slot] & mask) - 1;
      if (((table[slot] ^ hash) & ~mask) == 0 && holds(row, values, places)) {
        return row;
      }
    }
    return ABSENT;
  }

  private boolean holds(int row, int[] values, int[] places) {
    int start = row * width;
    for (int i = 0; i < places.length; i++) {
      if (data[start + i] != values[places[i]]) {
        return false;
      }
    }
    return true;
  }

  /** The number of the row that stands in {@code key} at {@code from}; the last, if it is new. */
  public int add(int[] key, int from) {
    if (isCrowded(size + 1L, slots.length) || (size + 1L) * width > data.length) {
      reserve(1);
    }
    int hash = Hash.of(key, from, width);
    int[] table = slots;
    int mask = table.length - 1;
    int slot = hash & mask;
    for (; table[slot] != 0; slot = (slot + 1) & mask) {
      int row = (table[slot] & mask) - 1;
      if (((table[slot] ^ hash) & ~mask) == 0 && same(data, row * width, key, from, width)) {
        return row;
      }
    }
    for (int i = 0; i < width; i++) {
      data[size * width + i] = key[from + i];
    }
    table[slot] = entry(hash, mask, size);
    return size++;
  }

  static int entry(int hash, int mask, int row) {
    return (hash & ~mask) | (row + 1);
  }

  private static boolean isCrowded(long rows, long capacity) {
    return rows * 8 > capacity * 5;
  }

  /** Makes room for so many more rows. */
  void reserve(long more) {
    if (makeRoom(more)) {
      for (int row = 0; row < size; row++) {
        int hash = Hash.of(data, row * width, width);
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry(hash, mask, row);
      }
    }
  }

  /** Returns whether the slots were replaced by empty ones, which the caller must fill. */
  boolean makeRoom(long more) {
    data = budget.grow(data, (size + more) * width);
    long capacity = slots.length;
    while (isCrowded(size + more, capacity)) {
      capacity *= capacity < 1 << 16 ? 4 : 2;
    }
    if (capacity == slots.length) {
      return false;
    }
    budget.release(slots);
    slots = budget.allocate(capacity);
    return true;
  }

  int[] slots() {
    return slots;
  }

  /** Takes in rows that a {@link Merge} has put into the arrays. */
  void extendTo(int rows) {
    size = rows;
  }

  public void clear() {
    if (slots.length > 64 && slots.length > 16L * size) {
      budget.release(slots);
      slots = new int[32];
    } else if (size > 0) {
      Arrays.fill(slots, 0);
    }
    size = 0;
  }

  /** Gives the memory back to the budget. The rows must not be used again. */
  public void release() {
    budget.release(data);
    budget.release(slots);
  }

  static boolean same(int[] left, int leftStart, int[] right, int rightStart, int length) {
    for (int i = 0; i < length; i++) {
      if (left[leftStart + i] != right[rightStart + i]) {
        return false;
      }
    }
    return true;
  }
}
