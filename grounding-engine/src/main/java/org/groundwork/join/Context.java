package org.groundwork.join;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.plan.Step;
import org.groundwork.store.Budget;
import org.groundwork.store.Database;
import org.groundwork.store.Rows;
import org.groundwork.store.Terms;
import org.groundwork.syntax.Range;

/** What the joins of one task share. */
public abstract class Context {
  private static final int ROWS_BETWEEN_CHECKS = 1 << 16;

  private final Database database;
  private final Notices notices;
  private final Loops loops;
  private final Range statement;
  private final List<Rows> scratch = new ArrayList<>(0);
  private int fuel = ROWS_BETWEEN_CHECKS;

  protected Context(Database database, Notices notices, Loops loops, Range statement) {
    this.database = database;
    this.notices = notices;
    this.loops = loops;
    this.statement = statement;
  }

  /** The cursor for an aggregate, a conditional literal or a theory atom. */
  protected abstract Cursor nested(Step step);

  /** Whether atoms are still being derived, so that an open literal is not final. */
  public abstract boolean isDeriving();

  public final Terms terms() {
    return database.terms();
  }

  public final Budget budget() {
    return database.budget();
  }

  public final Notices notices() {
    return notices;
  }

  final Loops loops() {
    return loops;
  }

  final Range statement() {
    return statement;
  }

  /** An empty set whose memory counts until the task calls {@link #release}. */
  public final Rows scratch(int width) {
    scratch.add(new Rows(width, budget()));
    return scratch.get(scratch.size() - 1);
  }

  public final void release() {
    for (Rows rows : scratch) {
      rows.release();
    }
  }

  /** Counts work, and checks the budget now and then. */
  public final void spend(int rows) {
    fuel -= rows;
    if (fuel < 0) {
      fuel = ROWS_BETWEEN_CHECKS;
      database.budget().check();
    }
  }
}
