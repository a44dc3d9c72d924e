package org.groundwork.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.store.Table;
import org.jspecify.annotations.Nullable;

/**
 * The plans of one query over the rounds of a recursion. It is planned again whenever one of its
 * relations has doubled or halved, or has gained or lost its last undecided atom or first fact.
 */
public final class PlanCache {
  private final Planner planner;
  private final Query query;
  private final Goal.@Nullable Match delta;
  private final int[] given;
  private final List<Goal.Match> open = new ArrayList<>();
  private final Map<Long, Plan> plans = new HashMap<>(4);

  /** The slots in {@code given} have their values before the query runs. */
  public PlanCache(Planner planner, Query query, Goal.@Nullable Match delta, int... given) {
    this.planner = planner;
    this.query = query;
    this.delta = delta;
    this.given = given;
    for (Goal.Match match : query.matches()) {
      if (match.open()) {
        open.add(match);
      }
    }
  }

  public Plan plan(boolean literalsMatter) {
    long key = delta == null ? 0 : magnitude(delta, Table.Age.DELTA);
    for (Goal.Match match : open) {
      key = key * 1_000_003 + 2 * magnitude(match, Table.Age.ALL);
      key += match.relation().hasOnlyFacts() ? 1 : 0;
    }
    key = 2 * key + (literalsMatter ? 1 : 0);
    Plan plan = plans.get(key);
    if (plan == null) {
      plan = planner.plan(query, delta, literalsMatter, given);
      plans.put(key, plan);
    }
    return plan;
  }

  private static long magnitude(Goal.Match match, Table.Age age) {
    return (long) Long.SIZE - Long.numberOfLeadingZeros((long) new Measured(match, age).size());
  }
}
