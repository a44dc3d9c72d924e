package org.groundwork.join;

import org.groundwork.core.Operator;
import org.groundwork.plan.Goal;
import org.groundwork.store.Terms;

/** Applies an operator, and binds or tests the result. An undefined operation fails. */
final class Compute extends Cursor {
  private final Goal.Arithmetic goal;
  private final Context context;
  private final Terms terms;
  private final Operator operator;
  private final int result;
  private final int left;
  private final int right;
  private final boolean binds;
  private boolean saidUndefined;
  private boolean saidOverflow;

  Compute(Goal.Arithmetic goal, boolean binds, Context context) {
    this.goal = goal;
    this.binds = binds;
    this.context = context;
    terms = context.terms();
    operator = goal.operator();
    result = goal.slots()[0];
    left = goal.slots()[1];
    right = goal.slots()[goal.slots().length - 1];
  }

  @Override
  protected boolean first(int[] values) {
    int term = apply(values[left], values[right]);
    if (term == Terms.NONE) {
      sayUndefined();
      return false;
    } else if (binds) {
      values[result] = term;
    }
    return values[result] == term;
  }

  private int apply(int first, int second) {
    if (!terms.isNumber(first) || !terms.isNumber(second)) {
      return operator == Operator.NEGATE ? terms.flipSign(first) : Terms.NONE;
    }
    long value = operator.apply(terms.value(first), terms.value(second));
    if (value == Operator.UNDEFINED) {
      return Terms.NONE;
    }
    if (value != (int) value && !saidOverflow) {
      saidOverflow = true;
      context.notices().overflow(context.statement(), goal.range());
    }
    return terms.number((int) value);
  }

  private void sayUndefined() {
    if (!saidUndefined) {
      saidUndefined = true;
      context
          .notices()
          .undefined(
              goal.range(),
              "operation undefined: " + goal.range().text(),
              "An operand is not an integer, or a divisor is zero. Such instances are dropped.");
    }
  }
}
