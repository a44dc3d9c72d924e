package org.groundwork.plan;

import java.util.BitSet;
import java.util.List;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;

/** When a goal runs, given the slots that are bound: the earliest turn goes first. */
enum Turn {
  TEST,
  ARITHMETIC,
  LOOKUP,
  /** A literal such as {@code nonzero(Y)} may guard it. */
  PARTIAL_ARITHMETIC,
  CONSTRUCTION,
  GENERATOR,
  NESTED_TEST,
  ASSIGNMENT,
  NOT_YET;

  static Turn of(Goal goal, BitSet bound) {
    int[] slots = goal.slots();
    int unbound = unbound(slots, bound);
    if (goal instanceof Goal.Match match) {
      return unbound == 0 ? LOOKUP : match.isPositive() ? GENERATOR : NOT_YET;
    } else if (goal instanceof Goal.Compare compare) {
      return unbound <= (compare.order() == Order.EQUAL ? 1 : 0) ? TEST : NOT_YET;
    } else if (goal instanceof Goal.Arithmetic arithmetic) {
      return unbound > 1 ? NOT_YET : ofArithmetic(arithmetic, bound);
    } else if (goal instanceof Goal.Nested nested) {
      return unbound == 0 ? NESTED_TEST : ofNested(nested, bound);
    }
    boolean onlyFirstUnbound = unbound == 1 && !bound.get(slots[0]);
    if (goal instanceof Goal.Span) {
      return unbound == 0 ? TEST : onlyFirstUnbound ? GENERATOR : NOT_YET;
    } else if (bound.get(slots[0])) {
      return TEST;
    }
    return onlyFirstUnbound ? CONSTRUCTION : NOT_YET;
  }

  private static Turn ofArithmetic(Goal.Arithmetic goal, BitSet bound) {
    for (int i = 1; i < goal.slots().length; i++) {
      if (!bound.get(goal.slots()[i])) {
        return goal.solvable()[i - 1] ? ARITHMETIC : NOT_YET;
      }
    }
    Operator operator = goal.operator();
    return operator == Operator.DIVIDE
            || operator == Operator.REMAINDER
            || operator == Operator.POWER
        ? PARTIAL_ARITHMETIC
        : ARITHMETIC;
  }

  /** A positive aggregate can give their value to the terms that it is said to equal. */
  private static Turn ofNested(Goal.Nested goal, BitSet bound) {
    if (!(goal.literal() instanceof Literal.Aggregate aggregate)
        || aggregate.sign() != Sign.POSITIVE) {
      return NOT_YET;
    }
    List<Literal.Aggregate.Guard> guards = aggregate.guards();
    BitSet assigned = new BitSet();
    for (int i = 0; i < guards.size(); i++) {
      if (guards.get(i).order() == Order.EQUAL) {
        assigned.set(goal.slots()[i]);
      }
    }
    for (int i = 0; i < goal.slots().length; i++) {
      int slot = goal.slots()[i];
      if (!bound.get(slot) && !(i < guards.size() && assigned.get(slot))) {
        return NOT_YET;
      }
    }
    return ASSIGNMENT;
  }

  static int unbound(int[] slots, BitSet bound) {
    int count = 0;
    for (int slot : slots) {
      count += bound.get(slot) ? 0 : 1;
    }
    return count;
  }
}
