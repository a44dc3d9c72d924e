package org.groundwork.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A range of terms for each column. Where rows fill a good part of their box, as the small integers
 * of most programs do, a row's position in it is a hash with no collisions and good locality.
 */
final class Box {
  static final int OUTSIDE = -1;

  private final int[] least;
  private final int[] greatest;

  /** An empty box. */
  Box(int width) {
    least = new int[width];
    greatest = new int[width];
    Arrays.fill(least, Integer.MAX_VALUE);
    Arrays.fill(greatest, Integer.MIN_VALUE);
  }

  /** Grows to hold the rows from {@code from} up to {@code to}. */
  void include(int[] data, int from, int to) {
    for (int column = 0; column < least.length; column++) {
      int low = least[column];
      int high = greatest[column];
      for (int row = from; row < to; row++) {
        low = Math.min(low, data[row * least.length + column]);
        high = Math.max(high, data[row * least.length + column]);
      }
      least[column] = low;
      greatest[column] = high;
    }
  }

  void includeRow(int[] terms, int start) {
    for (int column = 0; column < least.length; column++) {
      least[column] = Math.min(least[column], terms[start + column]);
      greatest[column] = Math.max(greatest[column], terms[start + column]);
    }
  }

  void include(Box other) {
    includeRow(other.least, 0);
    includeRow(other.greatest, 0);
  }

  boolean holds(Box other) {
    return position(other.least, 0) != OUTSIDE && position(other.greatest, 0) != OUTSIDE;
  }

  /** A copy, with twice the room on each side on which this has outgrown an earlier box. */
  Box withRoomBeyond(@Nullable Box earlier) {
    Box wider = new Box(least.length);
    wider.include(this);
    if (earlier != null) {
      for (int column = 0; column < least.length; column++) {
        long span = (long) greatest[column] - least[column] + 1;
        long low = least[column] - (least[column] < earlier.least[column] ? span : 0);
        long high = greatest[column] + (greatest[column] > earlier.greatest[column] ? span : 0);
        wider.least[column] = (int) Math.max(low, Integer.MIN_VALUE);
        wider.greatest[column] = (int) Math.min(high, Integer.MAX_VALUE);
      }
      wider.include(earlier);
    }
    return wider;
  }

  double volume() {
    double volume = 1;
    for (int column = 0; column < least.length; column++) {
      volume *= Math.max(0, (double) greatest[column] - least[column] + 1);
    }
    return volume;
  }

  int position(int[] terms, int start) {
    int position = 0;
    for (int column = 0; column < least.length; column++) {
      int term = terms[start + column];
      if (isOutside(column, term)) {
        return OUTSIDE;
      }
      position = extend(position, column, term);
    }
    return position;
  }

  int position(int[] values, int[] places) {
    int position = 0;
    for (int column = 0; column < places.length; column++) {
      int term = values[places[column]];
      if (isOutside(column, term)) {
        return OUTSIDE;
      }
      position = extend(position, column, term);
    }
    return position;
  }

  /** The positions of so many rows of an array, which all lie in the box. */
  void positions(int[] rows, int first, int count, int[] positions) {
    int width = least.length;
    Arrays.fill(positions, 0, count, 0);
    for (int column = 0; column < width; column++) {
      int low = least[column];
      int span = greatest[column] - low + 1;
      for (int i = 0, at = first * width + column; i < count; i++, at += width) {
        positions[i] = positions[i] * span + rows[at] - low;
      }
    }
  }

  int position(int term) {
    return isOutside(0, term) ? OUTSIDE : term - least[0];
  }

  int position(int first, int second) {
    return isOutside(0, first) || isOutside(1, second)
        ? OUTSIDE
        : extend(first - least[0], 1, second);
  }

  private boolean isOutside(int column, int term) {
    return term < least[column] || term > greatest[column];
  }

  private int extend(int position, int column, int term) {
    return position * (greatest[column] - least[column] + 1) + term - least[column];
  }
}
