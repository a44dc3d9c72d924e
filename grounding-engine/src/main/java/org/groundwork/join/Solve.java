package org.groundwork.join;

import org.groundwork.core.Operator;
import org.groundwork.plan.Goal;
import org.groundwork.store.Terms;

/** Finds the one unknown operand of a sum, a difference, a minus or a product with a constant. */
final class Solve extends Cursor {
  private final Terms terms;
  private final Operator operator;
  private final boolean forLeft;
  private final int result;
  private final int unknown;
  private final int known;

  Solve(Goal.Arithmetic goal, boolean forLeft, Terms terms) {
    this.terms = terms;
    this.forLeft = forLeft;
    operator = goal.operator();
    int[] slots = goal.slots();
    result = slots[0];
    unknown = slots[forLeft ? 1 : 2];
    known = slots.length == 2 ? result : slots[forLeft ? 2 : 1];
  }

  @Override
  protected boolean first(int[] values) {
    values[unknown] = solve(values[result], values[known]);
    return values[unknown] != Terms.NONE;
  }

  private int solve(int outcome, int operand) {
    if (!terms.isNumber(outcome) || !terms.isNumber(operand)) {
      return operator == Operator.NEGATE ? terms.flipSign(outcome) : Terms.NONE;
    }
    int whole = terms.value(outcome);
    int part = terms.value(operand);
    return switch (operator) {
      case ADD -> terms.number(whole - part);
      case SUBTRACT -> terms.number(forLeft ? whole + part : part - whole);
      case NEGATE -> terms.number(-whole);
      default -> whole % part == 0 ? terms.number(whole / part) : Terms.NONE;
    };
  }
}
