package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.groundwork.join.Cursor;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Step;

/**
 * A literal that runs joins of its own. It is only evaluated while the rule's join runs; helper
 * rules are written when a whole match needs them.
 */
abstract class NestedCursor extends Cursor {
  final Goal.Nested goal;
  final Evaluation evaluation;
  final Part[] parts;
  private final IntArrayList key = new IntArrayList(0);

  NestedCursor(Step step, Evaluation evaluation) {
    this.evaluation = evaluation;
    goal = (Goal.Nested) step.goal();
    parts = new Part[step.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Part(step.parts().get(i), goal.parts().get(i).outputs(), evaluation);
    }
  }

  /** Adds what stands for the undecided literal to a ground body. */
  abstract void write(GroundWriter writer, IntArrayList body);

  /** Notes in the slots whether the literal is certain. Returns whether it may hold. */
  final boolean report(Truth truth, int[] values) {
    values[goal.result()] = truth == Truth.TRUE ? 0 : 1;
    return truth != Truth.FALSE;
  }

  /**
   * What a {@link Ledger} knows the literal by: itself, and the values of its slots from one on.
   */
  final IntArrayList key(int[] values, int firstSlot) {
    key.clear();
    key.add(goal.result());
    for (int i = firstSlot; i < goal.slots().length; i++) {
      key.add(values[goal.slots()[i]]);
    }
    return key;
  }

  /** The rows that the parts have matched so far. */
  final long rowsVisited() {
    long rows = 0;
    for (Part part : parts) {
      rows += part.join.rowsMatched();
    }
    return rows;
  }
}
