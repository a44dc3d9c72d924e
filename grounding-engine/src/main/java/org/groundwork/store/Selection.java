package org.groundwork.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The rows that matched a literal at one moment, and the paper's T and V for them. */
public final class Selection {
  private final Table table;
  private final Rows rows;

  /** The rows are those in this array from start to end, or with no array that range itself. */
  private final int @Nullable [] members;

  private final int start;
  private final int end;

  Selection(Table table, Rows rows, int @Nullable [] members, int start, int end) {
    this.table = table;
    this.rows = rows;
    this.members = members;
    this.start = start;
    this.end = end;
  }

  /** The paper's T. */
  public int size() {
    return end - start;
  }

  /** The table's row at a position of the selection. */
  public int row(int position) {
    return members == null ? start + position : members[start + position];
  }

  /**
   * The paper's V: how many different terms the column holds.
   *
   * @param selecting the columns whose terms selected the rows
   */
  public int distinct(int column, int[] selecting) {
    if (size() <= 1 || rows.width() - selecting.length == 1) {
      return size();
    }
    IntArrayList key = new IntArrayList(selecting);
    key.add(row(0));
    key.add(size());
    int[] counts = table.counts(key);
    synchronized (counts) {
      if (counts[column] == 0) {
        counts[column] = count(column);
      }
      return counts[column];
    }
  }

  private int count(int column) {
    int[] data = rows.data();
    int width = rows.width();
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < size(); i++) {
      int term = data[row(i) * width + column];
      least = Math.min(least, term);
      greatest = Math.max(greatest, term);
    }
    long span = (long) greatest - least + 1;
    return span <= Math.min(256 + 8L * size(), 1 << 30)
        ? countDense(column, least, new byte[(int) span])
        : countSparse(column);
  }

  /** With bytes, not bits, no step waits for the one before. */
  private int countDense(int column, int least, byte[] seen) {
    int[] data = rows.data();
    int width = rows.width();
    int count = 0;
    for (int i = 0; i < size(); i++) {
      int offset = data[row(i) * width + column] - least;
      count += 1 - seen[offset];
      seen[offset] = 1;
    }
    return count;
  }

  private int countSparse(int column) {
    Rows seen = new Rows(1, table.relation().budget());
    for (int i = 0; i < size(); i++) {
      seen.add(rows.data(), row(i) * rows.width() + column);
    }
    seen.release();
    return seen.size();
  }
}
