package org.groundwork.store;

/**
 * A bit for each position in the box of some rows. Where they are too sparse for the box to be
 * their hash, this still answers most searches that fail, with no cache miss.
 */
final class Footprint {
  private final Box box;
  private final int[] bits;

  Footprint(Box box, int[] data, int size, int width, Budget budget) {
    this.box = box;
    bits = budget.allocate((long) box.volume() / Integer.SIZE + 1);
    for (int row = 0; row < size; row++) {
      int position = box.position(data, row * width);
      bits[position >>> 5] |= 1 << position;
    }
  }

  /** Whether there is a row with the terms that stand in {@code values} at the given places. */
  boolean holds(int[] values, int[] places) {
    return isSet(box.position(values, places));
  }

  boolean holds(int first, int second) {
    return isSet(box.position(first, second));
  }

  private boolean isSet(int position) {
    return position != Box.OUTSIDE && (bits[position >>> 5] & 1 << position) != 0;
  }

  void release(Budget budget) {
    budget.release(bits);
  }
}
