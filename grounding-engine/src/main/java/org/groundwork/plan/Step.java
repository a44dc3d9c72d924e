package org.groundwork.plan;

import java.util.List;
import org.groundwork.store.Table;

/**
 * A goal at its place in a plan.
 *
 * @param binds for each of the goal's slots, whether this step gives it its value
 * @param parts the plans of a nested goal's parts
 * @param expected the estimated number of matches up to and including this step
 * @param workBefore the estimated work of the steps before it
 */
public record Step(
    Goal goal,
    boolean[] binds,
    Table.Age age,
    List<Plan> parts,
    double expected,
    double workBefore) {

  public boolean bindsAny() {
    for (boolean each : binds) {
      if (each) {
        return true;
      }
    }
    return false;
  }

  /** Whether it can succeed more than once for the same inputs. */
  public boolean isGenerator() {
    return (goal instanceof Goal.Match || goal instanceof Goal.Span || goal instanceof Goal.Nested)
        && bindsAny();
  }

  /** The slot that tells how the ground literal reads, or -1 if it leaves none. */
  public int literalSlot() {
    if (goal instanceof Goal.Match match) {
      return match.row();
    }
    return goal instanceof Goal.Nested nested ? nested.result() : -1;
  }
}
