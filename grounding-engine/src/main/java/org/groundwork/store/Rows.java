package org.groundwork.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of rows of one width, in the order in which they were added. A row's number never changes.
 * Any number of threads may read while none writes.
 */
public final class Rows {
  public static final int ABSENT = -1;

  /** So many slots for each row are a fair price for a {@link Box}, and a few more for few rows. */
  private static final int SLOTS_PER_ROW = 6;

  private static final int SPARE_SLOTS = 256;

  /** A {@link Footprint} pays for rows that outgrow the cache, at up to so many bits for each. */
  private static final int FEWEST_FOR_FOOTPRINT = 1 << 15;

  private static final int BITS_PER_ROW = 128;

  private final int width;
  private final Budget budget;
  private int[] data;
  private int size;

  /**
   * Open addressing. Zero is free. The bits under the mask hold a row's number plus one and the
   * others are those of its hash, so that a probe seldom reads a row that is not the one.
   */
  private int[] slots = new int[8];

  /** If there is one, every row lies in it, and its position there is its hash. */
  private @Nullable Box box;

  /** While there is one, there is no {@link #room}. It is dropped when some is made. */
  private @Nullable Footprint footprint;

  /** The number of rows that there is room for. */
  private int room;

  public Rows(int width, Budget budget) {
    this.width = width;
    this.budget = budget;
    data = new int[4 * width];
    room = 4;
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

  /** The memory of its arrays. */
  public long bytes() {
    return ((long) data.length + slots.length) * Integer.BYTES;
  }

  public int get(int row, int column) {
    return data[row * width + column];
  }

  /** Whether finding a row costs no more than reading an array. */
  public boolean isDense() {
    return box != null;
  }

  /** The number of the row whose terms stand in {@code values} at the given places. */
  public int find(int[] values, int[] places) {
    Footprint known = footprint;
    if (box != null) {
      return rowAt(box.position(values, places));
    } else if (known != null && !known.holds(values, places)) {
      return ABSENT;
    }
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

  /** The same for one column, without the loops. */
  public int find(int term) {
    if (box != null) {
      return rowAt(box.position(term));
    }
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

  /** The same for two columns. */
  public int find(int first, int second) {
    Footprint known = footprint;
    if (box != null) {
      return rowAt(box.position(first, second));
    } else if (known != null && !known.holds(first, second)) {
      return ABSENT;
    }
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

  /** Gets ready for about so many searches, before the next row is added. Others may be reading. */
  public synchronized void expectSearches(double searches) {
    if (box != null || footprint != null || size < FEWEST_FOR_FOOTPRINT || searches < size) {
      return;
    }
    Box all = new Box(width);
    all.include(data, 0, size);
    if (width > 1 && all.volume() <= Math.min((long) BITS_PER_ROW * size, 1 << 30)) {
      footprint = new Footprint(all, data, size, width, budget);
      room = size;
    }
  }

  private int rowAt(int position) {
    return position == Box.OUTSIDE ? ABSENT : slots[position] - 1;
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
    int hash = hash(key, from);
    if (size == room || (box != null && hash == Box.OUTSIDE)) {
      reserveFor(key, from);
      hash = hash(key, from);
    }
    int[] table = slots;
    int mask = table.length - 1;
    int slot = hash & mask;
    for (; table[slot] != 0; slot = (slot + 1) & mask) {
      if (isEntryOf(table[slot], hash, key, from)) {
        return (table[slot] & mask) - 1;
      }
    }
    for (int i = 0; i < width; i++) {
      data[size * width + i] = key[from + i];
    }
    table[slot] = entry(hash, mask, size);
    return size++;
  }

  private int hash(int[] key, int from) {
    return box == null ? Hash.of(key, from, width) : box.position(key, from);
  }

  /** The hashes of so many rows of an array, for which room has been made. */
  void hash(int[] rows, int first, int count, int[] hashes) {
    if (box != null) {
      box.positions(rows, first, count, hashes);
      return;
    }
    for (int i = 0; i < count; i++) {
      hashes[i] = Hash.of(rows, (first + i) * width, width);
    }
  }

  /** Whether a slot that a probe for the key has reached holds that key. */
  private boolean isEntryOf(int entry, int hash, int[] key, int from) {
    int mask = slots.length - 1;
    return box != null
        || (((entry ^ hash) & ~mask) == 0
            && same(data, ((entry & mask) - 1) * width, key, from, width));
  }

  static int entry(int hash, int mask, int row) {
    return (hash & ~mask) | (row + 1);
  }

  private void reserveFor(int[] key, int from) {
    Box coming = new Box(width);
    coming.includeRow(key, from);
    reserve(1, coming);
  }

  /** Makes room for so many more rows, which lie in a box. */
  void reserve(long more, Box coming) {
    growData(size + more);
    if (growSlots(size + more, coming)) {
      int mask = slots.length - 1;
      for (int row = 0; row < size; row++) {
        int hash = hash(data, row * width);
        int slot = hash & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry(hash, mask, row);
      }
    }
  }

  void growData(long total) {
    data = budget.grow(data, total * width);
    findRoom();
  }

  /** Returns whether the slots were replaced by empty ones, which the caller must fill. */
  boolean growSlots(long total, Box coming) {
    dropFootprint();
    boolean replaced = total > rowsFor(slots.length) || (box != null && !box.holds(coming));
    if (replaced) {
      box = boxFor(total, coming);
      long capacity = 8;
      while (total > rowsFor(capacity) || (box != null && capacity < box.volume())) {
        capacity *= box == null && capacity < 1 << 16 ? 4 : 2;
      }
      budget.release(slots);
      slots = budget.allocate(capacity);
    }
    findRoom();
    return replaced;
  }

  private void dropFootprint() {
    if (footprint != null) {
      footprint.release(budget);
      footprint = null;
    }
  }

  private void findRoom() {
    room = (int) Math.min(rowsFor(slots.length), width == 0 ? 2 : data.length / width);
  }

  private long rowsFor(long capacity) {
    return box == null ? capacity * 5 / 8 : capacity - 1;
  }

  private @Nullable Box boxFor(long total, Box coming) {
    long largest = Math.min(SLOTS_PER_ROW * total + SPARE_SLOTS, 1 << 30);
    if (coming.volume() > largest) {
      return null;
    }
    Box all = new Box(width);
    all.include(coming);
    all.include(data, 0, size);
    Box wider = all.withRoomBeyond(box);
    return wider.volume() <= largest ? wider : null;
  }

  int[] slots() {
    return slots;
  }

  /** Takes in rows that a {@link Merge} has put into the arrays. */
  void extendTo(int rows) {
    size = rows;
  }

  /** Empties the set for similar rows, so it keeps its arrays unless they are far too large. */
  public void clear() {
    dropFootprint();
    if (slots.length > 2 * SPARE_SLOTS && slots.length > 32L * size) {
      budget.release(slots);
      slots = new int[32];
      box = null;
      findRoom();
    } else if (size > 0) {
      Arrays.fill(slots, 0);
    }
    size = 0;
  }

  /** Gives the memory back to the budget. The rows must not be used again. */
  public void release() {
    dropFootprint();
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
