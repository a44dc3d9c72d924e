package org.groundwork.plan;

import java.util.Arrays;
import java.util.List;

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
}
