package org.groundwork.join;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Step;
import org.jspecify.annotations.Nullable;

/** The compiled loops of one grounding. Plans of the same form share one, and its warm-up. */
public final class Loops {
  /** Longer plans would make methods that the JVM does not compile. */
  private static final int MOST_STEPS = 80;

  private static final int MOST_SLOTS = 1000;

  private final Map<IntArrayList, Loop> byForm = new HashMap<>();
  private final boolean always;
  private final boolean never;

  /** The system property {@code groundwork.compile} may be {@code always} or {@code never}. */
  public Loops() {
    String mode = System.getProperty("groundwork.compile", "");
    always = mode.equals("always");
    never = mode.equals("never");
  }

  /** The compiled loop for a plan, or null if it is to be interpreted. */
  @Nullable Loop compiled(Plan plan, Cursor[] cursors, boolean hot) {
    if (never || !(hot || always) || cursors.length > MOST_STEPS) {
      return null;
    }
    IntArrayList form = formOf(plan);
    if (form.size() > MOST_SLOTS) {
      return null;
    }
    synchronized (byForm) {
      Loop loop = byForm.get(form);
      if (loop == null) {
        loop = LoopCompiler.compile(plan, cursors);
        byForm.put(form, loop);
      }
      return loop;
    }
  }

  /** All that {@link LoopCompiler} reads of a plan. */
  private static IntArrayList formOf(Plan plan) {
    IntArrayList form = new IntArrayList();
    form.add(plan.jumps().onMatch());
    for (int i = 0; i < plan.steps().size(); i++) {
      Step step = plan.steps().get(i);
      int[] slots = step.goal().slots();
      form.add(kindOf(step.goal()));
      form.add(plan.jumps().onFailure(i));
      form.add(plan.jumps().onExhaustion(i));
      form.add(step.literalSlot());
      form.add(slots.length);
      for (int k = 0; k < slots.length; k++) {
        form.add(step.binds()[k] ? ~slots[k] : slots[k]);
      }
    }
    return form;
  }

  private static int kindOf(Goal goal) {
    if (goal instanceof Goal.Match match) {
      return match.isPositive() ? 1 : 2;
    } else if (goal instanceof Goal.Compare compare) {
      return 100 + compare.order().ordinal();
    } else if (goal instanceof Goal.Arithmetic arithmetic) {
      return 200 + arithmetic.operator().ordinal();
    }
    return goal instanceof Goal.Structure ? 3 : 4;
  }
}
