package org.groundwork.ground;

import org.groundwork.core.Literal;
import org.groundwork.join.Context;
import org.groundwork.join.Cursor;
import org.groundwork.join.Loops;
import org.groundwork.join.Notices;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Step;
import org.groundwork.store.Database;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** The joins of one rule in one task, and in which of the two passes they run. */
public final class Evaluation extends Context {
  private final boolean deriving;
  private final @Nullable Ledger ledger;

  /**
   * An evaluation.
   *
   * @param deriving whether atoms are still being derived, so that an open literal is not final
   * @param ledger that of the rule, if it has recursive aggregates or conditional literals
   */
  public Evaluation(
      Database database,
      Notices notices,
      Loops loops,
      Range statement,
      boolean deriving,
      @Nullable Ledger ledger) {
    super(database, notices, loops, statement);
    this.deriving = deriving;
    this.ledger = ledger;
  }

  @Nullable Ledger ledger() {
    return ledger;
  }

  @Override
  public boolean isDeriving() {
    return deriving;
  }

  @Override
  protected Cursor nested(Step step) {
    Goal.Nested goal = (Goal.Nested) step.goal();
    if (goal.literal() instanceof Literal.Aggregate aggregate) {
      return new AggregateCursor(step, aggregate, this);
    } else if (goal.literal() instanceof Literal.Theory theory) {
      return new TheoryCursor(step, theory, this);
    }
    return new ConditionalCursor(step, this);
  }
}
