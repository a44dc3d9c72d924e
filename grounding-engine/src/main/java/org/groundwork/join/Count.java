package org.groundwork.join;

import org.groundwork.plan.Goal;
import org.groundwork.plan.Split;
import org.groundwork.store.Terms;

/** Runs through the integers of an interval, or tests that it holds a known term. */
final class Count extends Cursor {
  private final Goal.Span goal;
  private final Context context;
  private final Terms terms;
  private final Split split;
  private final boolean binds;
  private final int slot;
  private long position;
  private long last;

  Count(Goal.Span goal, boolean binds, Split split, Context context) {
    this.goal = goal;
    this.binds = binds;
    this.split = split;
    this.context = context;
    terms = context.terms();
    slot = goal.slots()[0];
  }

  @Override
  protected boolean first(int[] values) {
    int low = values[goal.slots()[1]];
    int high = values[goal.slots()[2]];
    if (!terms.isNumber(low) || !terms.isNumber(high)) {
      context
          .notices()
          .undefined(
              goal.range(),
              "interval undefined: " + goal.range().text(),
              "A bound is not an integer. Such instances are dropped.");
      return false;
    }
    position = terms.value(low);
    last = terms.value(high);
    if (!binds) {
      int term = values[slot];
      return terms.isNumber(term) && position <= terms.value(term) && terms.value(term) <= last;
    }
    if (split.to() != Integer.MAX_VALUE) {
      last = position + split.to() - 1;
    }
    position += split.from();
    return next(values);
  }

  @Override
  protected boolean next(int[] values) {
    if (position > last) {
      return false;
    }
    context.spend(1);
    values[slot] = terms.number((int) position++);
    return true;
  }
}
