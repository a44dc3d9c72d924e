package org.groundwork.join;

import org.groundwork.store.Rows;

/** Lets each combination of values through once. */
final class FirstTime extends Cursor {
  private final int[] slots;
  private final int[] key;
  private final Rows seen;

  FirstTime(int[] slots, Context context) {
    this.slots = slots;
    key = new int[slots.length];
    seen = context.scratch(slots.length);
  }

  @Override
  protected boolean first(int[] values) {
    for (int i = 0; i < slots.length; i++) {
      key[i] = values[slots[i]];
    }
    int before = seen.size();
    return seen.add(key, 0) == before;
  }
}
