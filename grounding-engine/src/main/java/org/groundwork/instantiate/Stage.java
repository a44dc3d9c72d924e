package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.ground.Ledger;
import org.groundwork.instantiate.DeriveJob.Recipe;
import org.groundwork.plan.Goal;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.LoweredRule.Derivation;
import org.groundwork.plan.LoweredRule.Variant;
import org.groundwork.plan.Lowering;
import org.groundwork.plan.Measured;
import org.groundwork.plan.PlanCache;
import org.groundwork.plan.Planner;
import org.groundwork.store.Relation;

/** Semi-naive evaluation of rules that run together: which jobs each round has. */
final class Stage {
  private final Workshop workshop;
  private final List<Recipe> inFull = new ArrayList<>();
  private final Map<Relation, Listeners> byDelta = new HashMap<>();
  private final List<Ledger> ledgers = new ArrayList<>(0);
  private List<Relation> grown = List.of();

  Stage(List<RuleState> rules, Workshop workshop) {
    this.workshop = workshop;
    for (RuleState rule : rules) {
      workshop.activity().started(rule.profile);
      workshop.database().budget().check();
      LoweredRule lowered = Lowering.lower(rule.staged, workshop.database(), Lowering.KEEP_NONE);
      Planner planner = new Planner(lowered, Measured.STATISTICS);
      Ledger ledger = lowered.hasNestedRecursion() ? new Ledger(planner, lowered.budget()) : null;
      if (ledger != null) {
        ledgers.add(ledger);
      }
      for (Derivation derivation : lowered.derivations()) {
        PlanCache plans = new PlanCache(planner, derivation.query(), null);
        inFull.add(new Recipe(rule, lowered, derivation, null, plans, ledger));
        for (Variant variant : derivation.variants()) {
          plans = new PlanCache(planner, variant.query(), variant.delta());
          addVariant(
              variant.delta(),
              new Recipe(rule, lowered, derivation, variant.delta(), plans, ledger));
        }
      }
    }
  }

  private void addVariant(Goal.Match delta, Recipe recipe) {
    delta.relation().settle();
    byDelta.computeIfAbsent(delta.relation(), unused -> new Listeners()).add(delta, recipe);
  }

  /** Every rule in full the first time, and then those that read what has grown, until none. */
  List<DeriveJob> nextRound() {
    List<DeriveJob> jobs = new ArrayList<>();
    for (Recipe recipe : inFull) {
      jobs.add(new DeriveJob(recipe, workshop));
    }
    inFull.clear();
    for (Relation relation : grown) {
      Listeners listeners = byDelta.get(relation);
      if (listeners != null && relation.size() > relation.settled()) {
        for (Recipe recipe : listeners.woken(relation)) {
          jobs.add(new DeriveJob(recipe, workshop));
        }
      }
    }
    if (jobs.isEmpty()) {
      for (Ledger ledger : ledgers) {
        ledger.release();
      }
    }
    return jobs;
  }

  /** Just before a merge: the delta becomes old, and these relations are about to get a new one. */
  void turnOver(Collection<Relation> growing) {
    for (Relation relation : grown) {
      relation.settle();
    }
    grown = new ArrayList<>(growing);
    for (Relation relation : grown) {
      relation.settle();
    }
  }
}
