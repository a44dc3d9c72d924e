package org.groundwork.join;

import org.groundwork.plan.Goal;
import org.groundwork.store.Terms;

/** Builds a function term from its arguments. */
final class Construct extends Cursor {
  private final Terms terms;
  private final int name;
  private final int[] slots;
  private final int[] words;

  Construct(Goal.Structure goal, Terms terms) {
    this.terms = terms;
    name = goal.name();
    slots = goal.slots();
    words = new int[Terms.FUNCTION_PREFIX + slots.length - 1];
  }

  @Override
  protected boolean first(int[] values) {
    for (int i = 1; i < slots.length; i++) {
      words[Terms.FUNCTION_PREFIX + i - 1] = values[slots[i]];
    }
    values[slots[0]] = terms.function(name, words, slots.length - 1);
    return true;
  }
}
