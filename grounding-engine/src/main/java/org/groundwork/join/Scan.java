package org.groundwork.join;

import java.util.Arrays;
import org.groundwork.plan.Goal;
import org.groundwork.store.Index;
import org.groundwork.store.Rows;
import org.groundwork.store.Table;
import org.jspecify.annotations.Nullable;

/** Runs through the rows of a positive atom that agree with its bound columns. */
final class Scan extends Cursor {
  private final Context context;
  private final Table table;
  private final int width;
  private final int from;
  private final int to;
  private final boolean restricted;
  private final int rowSlot;
  private final int[] keyColumns;
  private final int[] keySlots;
  private final int[] freeColumns;
  private final int[] freeSlots;
  private @Nullable Index index;

  // A compiled loop takes these four over after each call of open.
  final int[] data;

  /** The index's rows, or null when all the rows of the table are read. */
  int @Nullable [] members;

  int position;
  int end;

  Scan(Goal.Match match, boolean[] binds, int from, int to, Context context) {
    this.context = context;
    this.from = from;
    this.to = to;
    table = match.table();
    data = table.rows().data();
    width = binds.length;
    restricted = from > 0 || to < table.rows().size();
    rowSlot = match.row();
    keyColumns = columns(binds, false);
    keySlots = slots(match, keyColumns);
    freeColumns = columns(binds, true);
    freeSlots = slots(match, freeColumns);
  }

  static int[] columns(boolean[] binds, boolean free) {
    int[] columns = new int[binds.length];
    int count = 0;
    for (int column = 0; column < binds.length; column++) {
      if (binds[column] == free) {
        columns[count++] = column;
      }
    }
    return Arrays.copyOf(columns, count);
  }

  private static int[] slots(Goal.Match match, int[] columns) {
    int[] slots = new int[columns.length];
    for (int i = 0; i < columns.length; i++) {
      slots[i] = match.slots()[columns[i]];
    }
    return slots;
  }

  @Override
  protected boolean first(int[] values) {
    return open(values) && next(values);
  }

  /** Sets {@link #position} and {@link #end}. Returns whether there is a row between them. */
  boolean open(int[] values) {
    if (keyColumns.length == 0) {
      position = from;
      end = to;
    } else if (!probe(values)) {
      return false;
    }
    context.spend(Math.max(1, end - position));
    return position < end;
  }

  private boolean probe(int[] values) {
    if (index == null) {
      index = table.index(keyColumns);
      members = index.members();
    }
    int group =
        keySlots.length == 1
            ? index.keys().find(values[keySlots[0]])
            : index.keys().find(values, keySlots);
    if (group == Rows.ABSENT) {
      return false;
    }
    position = index.start(group);
    end = index.end(group);
    if (restricted) {
      position = Index.search(index.members(), position, end, from);
      end = Index.search(index.members(), position, end, Math.max(from, to));
    }
    return true;
  }

  @Override
  protected boolean next(int[] values) {
    if (position >= end) {
      return false;
    }
    int row = members == null ? position : members[position];
    position++;
    for (int i = 0; i < freeSlots.length; i++) {
      values[freeSlots[i]] = data[row * width + freeColumns[i]];
    }
    values[rowSlot] = row;
    return true;
  }
}
