package org.groundwork.join;

import org.groundwork.plan.Goal;
import org.groundwork.store.Rows;

/** Finds a positive atom whose arguments are all known. */
final class Lookup extends Cursor {
  private final Rows rows;
  private final int[] slots;
  private final int rowSlot;
  private final int from;
  private final int to;

  Lookup(Goal.Match match, int from, int to) {
    this.from = from;
    this.to = to;
    rows = match.table().rows();
    slots = match.slots();
    rowSlot = match.row();
  }

  @Override
  protected boolean first(int[] values) {
    return accept(rows.find(values, slots), values);
  }

  /** For compiled loops, which hold the one argument in a register. */
  boolean first(int[] values, int term) {
    return accept(rows.find(term), values);
  }

  boolean first(int[] values, int first, int second) {
    return accept(rows.find(first, second), values);
  }

  private boolean accept(int row, int[] values) {
    values[rowSlot] = row;
    return row >= from && row < to;
  }
}
