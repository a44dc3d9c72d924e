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
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < size(); i++) {
      int term = rows.get(row(i), column);
      least = Math.min(least, term);
      greatest = Math.max(greatest, term);
    }
    long words = ((long) greatest - least) / Integer.SIZE + 1;
    return words <= 4096 + 2L * size()
        ? countDense(column, least, new int[(int) words])
        : countSparse(column);
  }

  private int countDense(int column, int least, int[] seen) {
    for (int i = 0; i < size(); i++) {
      int offset = rows.get(row(i), column) - least;
      seen[offset >>> 5] |= 1 << offset;
    }
    int count = 0;
    for (int word : seen) {
      count += Integer.bitCount(word);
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
