package org.groundwork.join;

import org.groundwork.core.Order;
import org.groundwork.plan.Goal;
import org.groundwork.store.Terms;

/** Compares two terms, or two tuples without building them. */
final class Comparison extends Cursor {
  private final Terms terms;
  private final Order order;
  private final int[] slots;
  private final int half;

  Comparison(Goal.Compare goal, Terms terms) {
    this.terms = terms;
    order = goal.order();
    slots = goal.slots();
    half = slots.length / 2;
  }

  @Override
  protected boolean first(int[] values) {
    for (int i = 0; i < half; i++) {
      int left = values[slots[i]];
      int right = values[slots[half + i]];
      if (left != right) {
        return order == Order.NOT_EQUAL
            || (order != Order.EQUAL && order.holds(terms.compare(left, right)));
      }
    }
    return order.holds(0);
  }
}
