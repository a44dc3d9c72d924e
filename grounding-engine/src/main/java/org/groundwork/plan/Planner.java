package org.groundwork.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.store.Table;
import org.jspecify.annotations.Nullable;

/** Makes the plans for the queries of one rule. */
public final class Planner {
  /** Round after round, a recursive aggregate is either small or takes in only what is new. */
  private static final double REVISIT_WORK = 500;

  private final Statistics statistics;
  private final LoweredRule rule;

  public Planner(LoweredRule rule, Statistics statistics) {
    this.rule = rule;
    this.statistics = statistics;
  }

  /**
   * Plans a query of the rule.
   *
   * @param delta the atom that reads only the last round's rows, if any
   * @param literalsMatter whether matches with the same outputs but other ground literals differ
   * @param given the slots that have their values before it runs
   */
  public Plan plan(Query query, Goal.@Nullable Match delta, boolean literalsMatter, int... given) {
    return plan(query, delta, literalsMatter, with(rule.constants(), given));
  }

  /** Plans the query behind each ground rule. Its work includes that of the head's elements. */
  public Plan planBody(List<Plan> elements) {
    Head head = rule.rule().head();
    boolean hasBody = !(head instanceof Head.External || head instanceof Head.Project);
    Plan plan = plan(rule.body(), null, hasBody);
    double work = plan.work();
    for (Plan element : elements) {
      work += element.work() * Math.max(1, plan.matches());
    }
    return new Plan(plan.steps(), 0, plan.conditions(), plan.jumps(), work, plan.matches());
  }

  /** Plans the conditions of the head's elements, which run for each match of the body. */
  public List<Plan> planElements() {
    List<Plan> plans = new ArrayList<>();
    BitSet bound = with(rule.constants(), rule.body().outputs());
    for (LoweredRule.HeadElement element : rule.elements()) {
      plans.add(plan(element.condition(), null, true, bound));
    }
    return plans;
  }

  private Plan plan(Query query, Goal.@Nullable Match delta, boolean literalsMatter, BitSet bound) {
    Goals goals = new Goals(query, delta, statistics);
    int firstOwn = query.trigger().size();
    int firstFinish = firstOwn + query.goals().size();
    for (int i = firstOwn; literalsMatter && i < firstFinish; i++) {
      if (mayStay(goals.get(i))) {
        goals.markTelling(i);
      }
    }
    Partial order = new Partial(goals, bound, rule);
    if (firstOwn > 0) {
      order = new OrderSearch(goals, 0, firstOwn - 1, rule.budget()).complete(order);
      order.place(firstOwn - 1);
    }
    order = new OrderSearch(goals, firstOwn, firstFinish, rule.budget()).complete(order);
    for (int i = firstFinish; i < goals.size(); i++) {
      order.place(i);
    }
    return assemble(query, goals, order);
  }

  /** Whether a goal can leave a literal in a ground rule. */
  public boolean mayStay(Goal goal) {
    if (goal instanceof Goal.Match match) {
      return match.kept() || !statistics.hasOnlyFacts(match.relation()) || match.isOpenNegation();
    } else if (goal instanceof Goal.Nested nested) {
      for (Query part : nested.parts()) {
        for (Goal.Match match : part.matches()) {
          if (match.open() || mayStay(match)) {
            return true;
          }
        }
      }
      return nested.literal() instanceof Literal.Theory;
    }
    return false;
  }

  private Plan assemble(Query query, Goals goals, Partial order) {
    Partial.Placed[] placed = new Partial.Placed[goals.size()];
    int at = placed.length;
    for (Partial.Placed each = order.last; each != null; each = each.before()) {
      placed[--at] = each;
    }
    List<Step> steps = new ArrayList<>();
    BitSet relevant = with(new BitSet(), query.outputs());
    int[] conditions = new int[placed.length];
    int count = 0;
    double partsWork = 0;
    for (Partial.Placed each : placed) {
      Goal goal = goals.get(each.goal());
      List<Plan> parts = goal instanceof Goal.Nested nested ? planParts(nested) : List.of();
      Table.Age age = goals.age(each.goal());
      Step step = new Step(goal, each.binds(), age, parts, each.expected(), each.workBefore());
      if (goals.isTelling(each.goal())) {
        conditions[count++] = steps.size();
        relevant.set(step.literalSlot());
      } else if (goal instanceof Goal.Nested nested && query.finish().contains(goal)) {
        relevant.set(nested.result());
      }
      boolean revisits =
          query.isTriggered() && goal instanceof Goal.Nested nested && nested.isRecursive();
      for (Plan part : parts) {
        double once = revisits ? Math.min(part.work(), REVISIT_WORK) : part.work();
        partsWork += once * (isCollectedOnce(goal) ? 1 : Math.max(1, each.expected()));
      }
      steps.add(step);
    }
    return new Plan(
        steps,
        query.trigger().size(),
        Arrays.copyOf(conditions, count),
        new Jumps(steps, rule.initial().length, relevant),
        order.totalWork() + partsWork,
        order.expectedMatches());
  }

  /** An aggregate with no global variable inside its braces keeps its tuples between matches. */
  private static boolean isCollectedOnce(Goal goal) {
    return goal instanceof Goal.Nested nested
        && nested.literal() instanceof Literal.Aggregate aggregate
        && goal.slots().length == aggregate.guards().size();
  }

  private List<Plan> planParts(Goal.Nested nested) {
    BitSet bound = with(rule.constants(), nested.slots());
    List<Plan> plans = new ArrayList<>();
    for (Query part : nested.parts()) {
      plans.add(plan(part, null, true, bound));
      if (nested.literal() instanceof Literal.Conditional && plans.size() == 1) {
        bound = with(bound, part.outputs());
      }
    }
    return plans;
  }

  private static BitSet with(BitSet set, int[] slots) {
    BitSet more = (BitSet) set.clone();
    for (int slot : slots) {
      more.set(slot);
    }
    return more;
  }
}
