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

  /** Whether a part has positive atoms of which more may yet be derived. */
  final boolean isRecursive(int part) {
    for (Goal each : goal.parts().get(part).goals()) {
      if (each instanceof Goal.Match match && match.open() && match.isPositive()) {
        return true;
      }
    }
    return false;
  }
}
