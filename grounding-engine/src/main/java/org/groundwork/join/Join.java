package org.groundwork.join;

import org.groundwork.plan.Goal;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Split;
import org.groundwork.plan.Step;

/** A plan made ready to run in one task, any number of times, while no relation changes. */
public final class Join {
  /** The rows that a plan visits before it is compiled. */
  private static final long HOT = 200_000;

  private final Plan plan;
  private final Context context;
  private final Cursor[] cursors;
  private final long[] matches;
  private Loop loop;
  private boolean settled;
  private int runs;

  public Join(Plan plan, Split split, Context context) {
    this.plan = plan;
    this.context = context;
    cursors = new Cursor[plan.steps().size()];
    matches = new long[cursors.length];
    for (int i = 0; i < cursors.length; i++) {
      Split own = i == split.step() ? split : Split.WHOLE;
      cursors[i] = Cursors.of(plan.steps().get(i), own, context);
    }
    Loop compiled = context.loops().compiled(plan, cursors, plan.work() > HOT);
    settled = compiled != null;
    loop = compiled != null ? compiled : new Interpreter(plan.jumps());
  }

  /** Builds a plan's indexes now, so that its splits do not wait for each other to do so. */
  public static void buildIndexes(Plan plan) {
    double arriving = 1;
    for (Step step : plan.steps()) {
      int[] key = Scan.columns(step.binds(), false);
      if (step.goal() instanceof Goal.Match match && !step.bindsAny()) {
        match.table().rows().expectSearches(arriving);
      } else if (step.goal() instanceof Goal.Match match && key.length > 0) {
        match.table().index(key);
      }
      arriving = step.expected();
      for (Plan part : step.parts()) {
        buildIndexes(part);
      }
    }
  }

  public Plan plan() {
    return plan;
  }

  public Cursor cursor(int step) {
    return cursors[step];
  }

  /** For each step, how often it has succeeded. */
  public long[] matches() {
    return matches;
  }

  /** How often its atoms have matched, which a compiled loop counts as the interpreter does. */
  public long rowsMatched() {
    long rows = 0;
    for (int i = 0; i < cursors.length; i++) {
      rows += cursors[i] instanceof Scan || cursors[i] instanceof Lookup ? matches[i] : 0;
    }
    return rows;
  }

  /** Passes every match to the sink, until that has had enough. */
  public void run(int[] values, Sink sink) {
    if (!settled && (++runs & 63) == 0) {
      compileIfHot();
    }
    loop.run(cursors, values, matches, sink);
  }

  /** A nested join is cheap each time, so only counting shows that it is hot. */
  private void compileIfHot() {
    long visited = runs;
    for (long count : matches) {
      visited += count;
    }
    settled = visited > HOT / 4;
    Loop compiled = settled ? context.loops().compiled(plan, cursors, true) : null;
    if (compiled != null) {
      loop = compiled;
    }
  }
}
