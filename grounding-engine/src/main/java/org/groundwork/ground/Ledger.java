package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Plan;
import org.groundwork.plan.PlanCache;
import org.groundwork.plan.Planner;
import org.groundwork.plan.Query;
import org.groundwork.store.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What one rule's recursive aggregates and conditional literals remember between rounds. Most are
 * small or settle soon, and are simply evaluated anew. One that is dear again and again for the
 * same values gets an account, which only takes in what is new.
 *
 * <p>An account must say exactly what an evaluation would, because timing and free memory decide
 * which ones exist. A change that it cannot take in gives its literal a new <em>revision</em>, and
 * that closes it.
 */
public final class Ledger {
  /** An evaluation that visits fewer rows is about as cheap as keeping an account. */
  private static final int DEAR_ROWS = 64;

  private static final int DEAR_EVALUATIONS = 4;

  /** The memory of a key, an entry of a map and a few small objects. */
  private static final int ENTRY_BYTES = 200;

  private final Planner planner;
  private final Budget budget;
  private final Map<IntArrayList, Integer> dearEvaluations = new ConcurrentHashMap<>();
  private final Map<IntArrayList, Account> accounts = new ConcurrentHashMap<>();
  private final AtomicLong borrowed = new AtomicLong();
  private volatile boolean full;

  /** By the slot of the atom's row. */
  private final Map<Integer, PlanCache> plans = new HashMap<>(0);

  public Ledger(Planner planner, Budget budget) {
    this.planner = planner;
    this.budget = budget;
  }

  @Nullable Account find(IntArrayList key, long revision) {
    Account account = accounts.get(key);
    if (account != null && account.revision != revision) {
      close(key, account);
      return null;
    }
    return account;
  }

  /** Notes an evaluation. Returns whether it is time to open an account. */
  boolean charge(IntArrayList key, long rows) {
    if (rows < DEAR_ROWS || full) {
      return false;
    }
    int count = dearEvaluations.merge(key.clone(), 1, Integer::sum);
    return (count > 1 || borrow(ENTRY_BYTES)) && count % DEAR_EVALUATIONS == 0;
  }

  void open(IntArrayList key, Account account) {
    if (accounts.putIfAbsent(key.clone(), account) == null) {
      fund(key, account);
    }
  }

  /** Grants an account the memory that it has grown by, or closes it. */
  @SuppressWarnings("ReferenceEquality")
  void fund(IntArrayList key, Account account) {
    synchronized (account) {
      long more = ENTRY_BYTES + account.bytes() - account.granted;
      if (more > 0 && accounts.get(key) == account) {
        if (borrow(more)) {
          account.granted += more;
        } else {
          close(key, account);
        }
      }
    }
  }

  private void close(IntArrayList key, Account account) {
    synchronized (account) {
      if (accounts.remove(key, account)) {
        borrowed.addAndGet(-account.granted);
        budget.giveBackSpare(account.granted);
      }
    }
  }

  private boolean borrow(long bytes) {
    if (!budget.takeSpare(bytes)) {
      full = true;
      return false;
    }
    borrowed.addAndGet(bytes);
    return true;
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
    accounts.clear();
    dearEvaluations.clear();
    budget.giveBackSpare(borrowed.getAndSet(0));
  }
}
