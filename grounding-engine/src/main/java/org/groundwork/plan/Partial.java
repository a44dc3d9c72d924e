package org.groundwork.plan;

import java.util.Arrays;
import java.util.BitSet;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.jspecify.annotations.Nullable;

/** An order of some of a query's goals, with the estimates so far. The planner extends copies. */
final class Partial {
  /** The work of handing a match to its consumer, in rows visited. */
  private static final double MATCH_WORK = 6;

  private static final double PROBE_WORK = 2;
  private static final double NESTED_WORK = 50;
  private static final double UNKNOWN_WIDTH = 30;

  /** Data is correlated, so for the order no test is trusted to keep less than this share. */
  private static final double LEAST_SHARE = 0.05;

  /** A placed goal, linked to the one before it. */
  record Placed(
      @Nullable Placed before, int goal, boolean[] binds, double expected, double workBefore) {}

  private final LoweredRule rule;
  private final Goals goals;
  final BitSet bound;
  final BitSet placed;
  @Nullable Placed last;

  /** For each bound slot, about how many values it takes. */
  private final double[] values;

  /** A cautious estimate of the matches so far, which decides the order. */
  double rows = 1;

  /** The paper's estimate of them, which assumes independence. */
  double expected = 1;

  double work;

  // As they stood when the result was determined: from there, one match is enough.
  private double decisiveRows = -1;
  private double decisiveExpected;
  private double decisiveWork;

  Partial(Goals goals, BitSet bound, LoweredRule rule) {
    this.rule = rule;
    this.goals = goals;
    this.bound = (BitSet) bound.clone();
    placed = new BitSet();
    values = new double[rule.initial().length];
    Arrays.fill(values, 1);
    noteIfDecisive();
  }

  Partial(Partial other) {
    rule = other.rule;
    goals = other.goals;
    bound = (BitSet) other.bound.clone();
    placed = (BitSet) other.placed.clone();
    last = other.last;
    values = other.values.clone();
    rows = other.rows;
    expected = other.expected;
    work = other.work;
    decisiveRows = other.decisiveRows;
    decisiveExpected = other.decisiveExpected;
    decisiveWork = other.decisiveWork;
  }

  /** Makes a goal the next step. */
  void place(int index) {
    Goal goal = goals.get(index);
    int[] slots = goal.slots();
    double fanOut = fanOut(index, true);
    double workBefore = work;
    expected = Math.min(expected * fanOut(index, false), Float.MAX_VALUE);
    work += rows * (weight(goal) + (fanOut > 1 ? fanOut : 0));
    rows = Math.min(rows * fanOut, Float.MAX_VALUE);
    double inputValues = valuesOf(goal);
    boolean[] binds = new boolean[slots.length];
    for (int i = 0; i < slots.length; i++) {
      binds[i] = !bound.get(slots[i]);
      if (goal instanceof Goal.Match match && match.isPositive() && isCounted(match, i)) {
        double distinct = Math.max(1, goals.extent(index).distinct(i));
        values[slots[i]] = binds[i] ? distinct : Math.min(values[slots[i]], distinct);
      } else if (binds[i]) {
        values[slots[i]] = Math.max(inputValues, fanOut);
      }
      bound.set(slots[i]);
    }
    placed.set(index);
    last = new Placed(last, index, binds, expected, workBefore);
    noteIfDecisive();
  }

  private boolean isCounted(Goal.Match match, int column) {
    return match.variables()[column] != null && goals.isShared(match.slots()[column]);
  }

  private static double weight(Goal goal) {
    if (goal instanceof Goal.Nested) {
      return NESTED_WORK;
    }
    return goal instanceof Goal.Match || goal instanceof Goal.Structure ? PROBE_WORK : 0.5;
  }

  private void noteIfDecisive() {
    if (decisiveRows < 0 && goals.isResultDetermined(bound, placed)) {
      decisiveRows = rows;
      decisiveExpected = expected;
      decisiveWork = work;
    }
  }

  /** About how many different results the goal computes from the slots that are bound. */
  private double valuesOf(Goal goal) {
    int[] slots = goal.slots();
    double most = 1;
    for (int slot : slots) {
      most = bound.get(slot) ? Math.max(most, values[slot]) : most;
    }
    if (goal instanceof Goal.Arithmetic arithmetic
        && slots.length > 2
        && rule.constants().get(slots[2])) {
      double operand = Math.max(1, Math.abs((double) rule.initial()[slots[2]]));
      if (arithmetic.operator() == Operator.REMAINDER) {
        return Math.min(most, operand);
      } else if (arithmetic.operator() == Operator.DIVIDE) {
        return Math.max(1, most / operand);
      }
    }
    return most;
  }

  /** How many matches the goal would make of each one so far. */
  double fanOut(int index, boolean cautious) {
    Goal goal = goals.get(index);
    int[] slots = goal.slots();
    if (goal instanceof Goal.Match match) {
      return match.isPositive() ? joinFanOut(index, match, cautious) : 1;
    }
    boolean tests = Turn.unbound(slots, bound) == 0;
    if (goal instanceof Goal.Span span) {
      return tests ? 0.8 : span.width() < 0 ? UNKNOWN_WIDTH : span.width();
    } else if (!tests || goal instanceof Goal.Nested || goal instanceof Goal.Distinct) {
      return 1;
    } else if (goal instanceof Goal.Compare compare && compare.order() != Order.EQUAL) {
      return compare.order() == Order.NOT_EQUAL ? 0.9 : 0.5;
    }
    return Math.max(1 / Math.max(2, valuesOf(goal)), cautious ? LEAST_SHARE : 0);
  }

  private double joinFanOut(int index, Goal.Match match, boolean cautious) {
    Extent extent = goals.extent(index);
    int[] slots = match.slots();
    double keys = 1;
    double combinations = 1;
    double contained = 1;
    for (int i = 0; i < slots.length && extent.size() > 0; i++) {
      if (match.variables()[i] != null && bound.get(slots[i])) {
        double distinct = Math.max(1, extent.distinct(i));
        keys *= distinct;
        combinations *= Math.max(distinct, values[slots[i]]);
        contained = Math.min(contained, distinct / values[slots[i]]);
      }
    }
    double independent = extent.size() / combinations;
    if (!cautious || extent.size() == 0) {
      return independent;
    } else if (Turn.unbound(slots, bound) == 0) {
      return Math.max(Math.min(independent, 1), LEAST_SHARE);
    }
    return Math.max(1, extent.size() / keys) * Math.max(contained, LEAST_SHARE);
  }

  /** The work of a whole order. The search for a first match is credited only in part. */
  double totalWork() {
    if (decisiveRows < 0 || rows <= decisiveRows) {
      return work + rows * MATCH_WORK;
    }
    double searched = Math.sqrt(decisiveRows / rows);
    return decisiveWork + (work - decisiveWork) * searched + decisiveRows * MATCH_WORK;
  }

  double expectedMatches() {
    return decisiveRows < 0 ? expected : Math.min(expected, decisiveExpected);
  }
}
