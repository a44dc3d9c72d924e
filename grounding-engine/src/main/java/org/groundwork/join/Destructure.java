package org.groundwork.join;

import org.groundwork.plan.Goal;
import org.groundwork.store.Terms;

/** Takes a function term apart, and binds or tests its arguments. */
final class Destructure extends Cursor {
  private final Terms terms;
  private final int name;
  private final int[] slots;
  private final boolean[] binds;

  Destructure(Goal.Structure goal, boolean[] binds, Terms terms) {
    this.terms = terms;
    this.binds = binds;
    name = goal.name();
    slots = goal.slots();
  }

  @Override
  protected boolean first(int[] values) {
    int term = values[slots[0]];
    if (!terms.isFunction(term, name, slots.length - 1)) {
      return false;
    }
    for (int i = 1; i < slots.length; i++) {
      int argument = terms.argument(term, i - 1);
      if (binds[i]) {
        values[slots[i]] = argument;
      } else if (values[slots[i]] != argument) {
        return false;
      }
    }
    return true;
  }
}
