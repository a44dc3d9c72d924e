package org.groundwork.ground;

import org.groundwork.join.Join;
import org.groundwork.join.Sink;
import org.groundwork.store.Stop;

/** Looks for a match of a constraint that holds for certain. */
public final class ViolationCheck implements Sink {
  private final Conjunction body;

  public ViolationCheck(Join join, Evaluation evaluation) {
    body = new Conjunction(join, evaluation);
  }

  @Override
  public boolean accept(int[] values) {
    if (body.isCertain(values)) {
      throw new Stop(Stop.Reason.VIOLATED, "a constraint is always violated");
    }
    return true;
  }
}
