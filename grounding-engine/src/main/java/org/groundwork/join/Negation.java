package org.groundwork.join;

import org.groundwork.core.Sign;
import org.groundwork.plan.Goal;
import org.groundwork.store.Rows;
import org.groundwork.store.Table;

/** An atom under {@code not} or {@code not not}. It fails only if the literal is surely false. */
final class Negation extends Cursor {
  private final Table table;
  private final Rows rows;
  private final int[] slots;
  private final int rowSlot;
  private final boolean twice;
  private final boolean mayAppear;

  Negation(Goal.Match match, boolean deriving) {
    table = match.table();
    rows = table.rows();
    slots = match.slots();
    rowSlot = match.row();
    twice = match.literal().sign() == Sign.NOT_NOT;
    mayAppear = match.open() && deriving;
  }

  @Override
  protected boolean first(int[] values) {
    int row = rows.find(values, slots);
    values[rowSlot] = row;
    if (twice) {
      return row != Rows.ABSENT || mayAppear;
    }
    return row == Rows.ABSENT || !table.relation().isFact(table.origin(row));
  }
}
