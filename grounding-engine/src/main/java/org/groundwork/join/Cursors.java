package org.groundwork.join;

import org.groundwork.plan.Goal;
import org.groundwork.plan.Split;
import org.groundwork.plan.Step;

/** Chooses the cursor for a step by its goal and by the slots that it binds. */
final class Cursors {
  private Cursors() {}

  static Cursor of(Step step, Split split, Context context) {
    Goal goal = step.goal();
    boolean[] binds = step.binds();
    if (goal instanceof Goal.Match match) {
      return forAtom(step, match, split, context);
    } else if (goal instanceof Goal.Compare compare) {
      return step.bindsAny()
          ? new Copy(goal.slots()[binds[0] ? 0 : 1], goal.slots()[binds[0] ? 1 : 0])
          : new Comparison(compare, context.terms());
    } else if (goal instanceof Goal.Arithmetic arithmetic) {
      return step.bindsAny() && !binds[0]
          ? new Solve(arithmetic, binds[1], context.terms())
          : new Compute(arithmetic, binds[0], context);
    } else if (goal instanceof Goal.Structure structure) {
      return binds[0]
          ? new Construct(structure, context.terms())
          : new Destructure(structure, binds, context.terms());
    } else if (goal instanceof Goal.Span span) {
      return new Count(span, binds[0], split, context);
    } else if (goal instanceof Goal.Distinct) {
      return new FirstTime(goal.slots(), context);
    }
    return context.nested(step);
  }

  private static Cursor forAtom(Step step, Goal.Match match, Split split, Context context) {
    if (!match.isPositive()) {
      return new Negation(match, context.isDeriving());
    }
    int from = Math.max(match.table().start(step.age()), split.from());
    int to = Math.min(match.table().end(step.age()), split.to());
    return step.bindsAny()
        ? new Scan(match, step.binds(), from, to, context)
        : new Lookup(match, from, to);
  }
}
