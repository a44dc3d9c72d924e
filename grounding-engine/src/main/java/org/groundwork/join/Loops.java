package org.groundwork.join;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Step;
import org.jspecify.annotations.Nullable;

/**
 * Decides which plans are compiled. Plans of the same form share one loop, and so its warm-up. A
 * loop has no state, so groundings share them too: a preview finds the last one's loops ready.
 */
public final class Loops {
  /** Longer plans would make methods that the JVM does not compile. */
  private static final int MOST_STEPS = 80;

  private static final int MOST_SLOTS = 1000;

  private static final int MOST_LOOPS = 500;
  private static final Map<IntArrayList, Loop> BY_FORM = new HashMap<>();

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
    synchronized (BY_FORM) {
      Loop loop = BY_FORM.get(form);
      if (loop == null) {
        if (BY_FORM.size() == MOST_LOOPS) {
          BY_FORM.clear();
        }
        loop = LoopCompiler.compile(plan, cursors);
        BY_FORM.put(form, loop);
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
