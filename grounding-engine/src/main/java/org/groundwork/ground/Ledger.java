package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Plan;
import org.groundwork.plan.PlanCache;
import org.groundwork.plan.Planner;
import org.groundwork.plan.Query;
import org.jspecify.annotations.Nullable;

/**
 * What one rule's recursive aggregates and conditional literals remember between rounds. Most are
 * small or settle soon, and are simply evaluated anew. One that is dear again and again for the
 * same values gets an account, which only takes in what has changed.
 *
 * <p>An account says what an evaluation would in the round in which it is opened, so it does not
 * matter which task opens it. Later it may be less decided, which costs no answer.
 */
public final class Ledger {
  /** An evaluation that visits fewer rows is about as cheap as keeping an account. */
  private static final int DEAR_ROWS = 64;

  private static final int DEAR_EVALUATIONS = 4;

  /** Tasks share it, and hold its lock while they use it. */
  sealed interface Account permits Tally, Obligations {
    void release();
  }

  private final Planner planner;
  private final Map<IntArrayList, Integer> dearEvaluations = new ConcurrentHashMap<>();
  private final Map<IntArrayList, Account> accounts = new ConcurrentHashMap<>();

  /** By the slot of the atom's row. */
  private final Map<Integer, PlanCache> plans = new HashMap<>(0);

  public Ledger(Planner planner) {
    this.planner = planner;
  }

  @Nullable Account find(IntArrayList key) {
    return accounts.get(key);
  }

  /** Notes an evaluation. Returns whether it is time to open an account. */
  boolean charge(IntArrayList key, long rows) {
    return rows >= DEAR_ROWS
        && dearEvaluations.merge(key.clone(), 1, Integer::sum) >= DEAR_EVALUATIONS;
  }

  void open(IntArrayList key, Account account) {
    if (accounts.putIfAbsent(key.clone(), account) != null) {
      account.release();
    }
  }

  /** A plan for a part of a literal that starts from the latest rows of one of its atoms. */
  synchronized Plan planFrom(Goal.Match atom, Query part, Goal.Nested literal) {
    return plans
        .computeIfAbsent(atom.row(), unused -> new PlanCache(planner, part, atom, literal.slots()))
        .plan(true)
        .overAllAges();
  }

  /** Gives the memory back, when the recursion is over. */
  public void release() {
    for (Account account : accounts.values()) {
      account.release();
    }
  }
}
