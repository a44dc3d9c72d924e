package org.groundwork.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundwork.store.Table;

/**
 * The order in which a query's goals run.
 *
 * @param firstOwn the first step after the trigger
 * @param conditions the steps whose literals may stay in a ground rule
 * @param work the estimated number of rows visited and operations done
 * @param matches the estimated number of matches that reach the consumer
 */
public record Plan(
    List<Step> steps, int firstOwn, int[] conditions, Jumps jumps, double work, double matches) {

  /** The steps that are positive literals: the paper's L1 to Ln. */
  public int[] positives() {
    int[] found = new int[steps.size()];
    int count = 0;
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).goal() instanceof Goal.Match match && match.isPositive()) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  @SuppressWarnings("ReferenceEquality")
  public int stepOf(Goal goal) {
    int index = 0;
    while (steps.get(index).goal() != goal) {
      index++;
    }
    return index;
  }

  /** The same order, in which every atom reads all its rows. */
  public Plan overAllAges() {
    List<Step> ageless = new ArrayList<>();
    for (Step step : steps) {
      ageless.add(
          new Step(
              step.goal(),
              step.binds(),
              Table.Age.ALL,
              step.parts(),
              step.expected(),
              step.workBefore()));
    }
    return new Plan(ageless, firstOwn, conditions, jumps, work, matches);
  }
}
