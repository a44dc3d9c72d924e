package org.groundwork.store;

import org.jspecify.annotations.Nullable;

/** The rows that match a literal, and the paper's T and V for them. */
public final class Selection {
  private final Table table;

  /** The rows are those in this array from start to end, or with no array that range itself. */
  private final int @Nullable [] members;

  private final int start;
  private final int end;
  private final int[] distinct;

  private Selection(Table table, int @Nullable [] members, int start, int end) {
    this.table = table;
    this.members = members;
    this.start = start;
    this.end = end;
    distinct = new int[table.rows().width()];
  }

  /** As {@link Table#select}, but the table does not remember it. */
  public static Selection of(Table table, int[] columns, int[] terms, int start, int end) {
    if (columns.length == 0) {
      return new Selection(table, null, start, end);
    }
    if (columns.length == table.rows().width()) {
      int row = table.rows().find(terms, 0);
      return new Selection(table, null, row, row >= start && row < end ? row + 1 : row);
    }
    Index index = table.index(columns);
    int group = index.keys().find(terms, 0);
    if (group == Rows.ABSENT) {
      return new Selection(table, null, 0, 0);
    }
    int[] members = index.members();
    int first = Index.search(members, index.start(group), index.end(group), start);
    return new Selection(
        table, members, first, Index.search(members, first, index.end(group), end));
  }

  /** The paper's T. */
  public int size() {
    return end - start;
  }

  /** The table's row at a position of the selection. */
  public int row(int position) {
    return members == null ? start + position : members[start + position];
  }

  /** The paper's V: how many different terms the column holds. */
  public synchronized int distinct(int column) {
    if (size() <= 1 || distinct.length == 1) {
      return size();
    }
    if (distinct[column] == 0) {
      distinct[column] = count(table.rows(), column);
    }
    return distinct[column];
  }

  private int count(Rows rows, int column) {
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = 0; i < size(); i++) {
      int term = rows.get(row(i), column);
      least = Math.min(least, term);
      greatest = Math.max(greatest, term);
    }
    long words = ((long) greatest - least >> 5) + 1;
    return words <= 4096 + 2L * size()
        ? countDense(rows, column, least, new int[(int) words])
        : countSparse(rows, column);
  }

  private int countDense(Rows rows, int column, int least, int[] seen) {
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

  private int countSparse(Rows rows, int column) {
    Rows seen = new Rows(1, table.relation().budget());
    for (int i = 0; i < size(); i++) {
      seen.add(rows.data(), row(i) * rows.width() + column);
    }
    seen.release();
    return seen.size();
  }
}
