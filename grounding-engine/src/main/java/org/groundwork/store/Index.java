package org.groundwork.store;

import java.util.Arrays;

/** The rows of a table, grouped by their terms in some columns, and ascending within a group. */
public final class Index {
  private static final int START = 0;
  private static final int END = 1;
  private static final int LIMIT = 2;
  private static final int FIELDS = 3;

  private final int[] columns;
  private final Budget budget;
  private final Rows keys;
  private final int[] key;

  /** For each key, where its group starts and ends in {@link #members}, and how far it may grow. */
  private int[] groups = {};

  private int[] members = {};
  private int used;
  private int lastGroup;
  private volatile int seen;

  Index(int[] columns, Budget budget) {
    this.columns = columns;
    this.budget = budget;
    keys = new Rows(columns.length, budget);
    key = new int[columns.length];
  }

  int[] columns() {
    return columns;
  }

  /** A key's number among these rows is that of its group. */
  public Rows keys() {
    return keys;
  }

  public int[] members() {
    return members;
  }

  public int start(int group) {
    return groups[group * FIELDS + START];
  }

  public int end(int group) {
    return groups[group * FIELDS + END];
  }

  /** The first place from {@code from} to {@code to} that holds at least {@code row}. */
  public static int search(int[] ascending, int from, int to, int row) {
    int found = Arrays.binarySearch(ascending, from, to, row);
    return found < 0 ? ~found : found;
  }

  void catchUp(Rows rows) {
    if (seen < rows.size()) {
      extend(rows);
    }
  }

  private synchronized void extend(Rows rows) {
    if (seen == 0) {
      build(rows);
    } else {
      for (int row = seen; row < rows.size(); row++) {
        append(groupOf(rows, row), row);
      }
    }
    seen = rows.size();
  }

  /** A counting sort, which leaves no room between the groups. */
  private void build(Rows rows) {
    int size = rows.size();
    int[] fields = budget.allocate(size);
    for (int row = 0; row < size; row++) {
      fields[row] = groupOf(rows, row);
      groups[fields[row] + LIMIT]++;
    }
    for (int at = 0; at < keys.size() * FIELDS; at += FIELDS) {
      groups[at + START] = used;
      groups[at + END] = used;
      used += groups[at + LIMIT];
      groups[at + LIMIT] = used;
    }
    members = budget.allocate(size);
    for (int row = 0; row < size; row++) {
      members[groups[fields[row] + END]++] = row;
    }
    budget.release(fields);
  }

  /** Where the fields of the row's group start. Neighbours often have the same key. */
  private int groupOf(Rows rows, int row) {
    boolean same = row > 0;
    for (int i = 0; i < columns.length; i++) {
      int term = rows.get(row, columns[i]);
      same &= key[i] == term;
      key[i] = term;
    }
    if (!same) {
      long at = (long) keys.add(key, 0) * FIELDS;
      if (at >= groups.length - LIMIT) {
        groups = budget.grow(groups, at + FIELDS);
      }
      lastGroup = (int) at;
    }
    return lastGroup;
  }

  /** A full group moves to the end, with twice the room. */
  private void append(int at, int row) {
    if (groups[at + END] == groups[at + LIMIT]) {
      int count = groups[at + END] - groups[at + START];
      int room = Math.max(1, 2 * count);
      members = budget.grow(members, (long) used + room);
      System.arraycopy(members, groups[at + START], members, used, count);
      groups[at + START] = used;
      groups[at + END] = used + count;
      used += room;
      groups[at + LIMIT] = used;
    }
    members[groups[at + END]++] = row;
  }
}
