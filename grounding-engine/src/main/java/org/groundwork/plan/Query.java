package org.groundwork.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * A conjunction of goals.
 *
 * @param trigger goals that run first, and only narrow the search to what a new atom can affect
 * @param finish goals that run last, in this order, to compute the outputs
 * @param outputs the slots that the consumer of a match reads
 */
public record Query(List<Goal> trigger, List<Goal> goals, List<Goal> finish, int[] outputs) {
  Query(List<Goal> goals, List<Goal> finish, int[] outputs) {
    this(List.of(), goals, finish, outputs);
  }

  boolean isTriggered() {
    return !trigger.isEmpty();
  }

  /** Whether one of its own atoms is recursive. Those in nested literals do not count. */
  public boolean isRecursive() {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Match match && match.isRecursive()) {
        return true;
      }
    }
    return false;
  }

  /** The atoms at any depth, the trigger's among them. */
  public List<Goal.Match> matches() {
    List<Goal.Match> found = new ArrayList<>();
    for (List<Goal> some : List.of(trigger, goals, finish)) {
      for (Goal goal : some) {
        if (goal instanceof Goal.Match match) {
          found.add(match);
        } else if (goal instanceof Goal.Nested nested) {
          for (Query part : nested.parts()) {
            found.addAll(part.matches());
          }
        }
      }
    }
    return found;
  }
}
