package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.ground.Deriver;
import org.groundwork.ground.Evaluation;
import org.groundwork.ground.Ledger;
import org.groundwork.join.Join;
import org.groundwork.plan.Goal;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.LoweredRule.Derivation;
import org.groundwork.plan.Measured;
import org.groundwork.plan.Plan;
import org.groundwork.plan.PlanCache;
import org.groundwork.plan.Splitter;
import org.groundwork.report.Profile;
import org.groundwork.store.Batch;
import org.groundwork.store.Relation;
import org.groundwork.store.Table;
import org.jspecify.annotations.Nullable;

/** Finds the new atoms of one derivation in one round. */
final class DeriveJob extends Job implements Job.SinkMaker<Deriver> {
  /** A derivation in full, or one of its variants, over all the rounds of a stage. */
  record Recipe(
      RuleState rule,
      LoweredRule lowered,
      Derivation derivation,
      Goal.@Nullable Match delta,
      PlanCache plans,
      @Nullable Ledger ledger) {}

  private final Recipe recipe;
  private final List<List<Batch>> found = new ArrayList<>();
  private boolean mayBeCertain;
  private boolean triggered;
  private double expected;

  DeriveJob(Recipe recipe, Workshop workshop) {
    super(recipe.rule(), workshop);
    this.recipe = recipe;
  }

  @Override
  @Nullable Plan plan() {
    Goal.Match delta = recipe.delta();
    if (delta != null && new Measured(delta, Table.Age.DELTA).size() == 0) {
      return null;
    }
    mayBeCertain = RuleState.mayBeCertain(recipe.derivation());
    Plan plan = recipe.plans().plan(mayBeCertain);
    triggered = plan.firstOwn() > 0;
    expected = plan.matches();
    return plan;
  }

  @Override
  Splitter.Use use() {
    return Splitter.Use.DERIVE;
  }

  @Override
  Profile.@Nullable Rank rank() {
    return triggered ? null : rule.rank(Profile.Rank.MAIN);
  }

  @Override
  Evaluation evaluation() {
    return workshop.evaluation(rule.rule(), true, recipe.ledger());
  }

  @Override
  public Deriver make(Join join, Evaluation evaluation) {
    return new Deriver(recipe.derivation(), join, mayBeCertain, evaluation);
  }

  void derive(int split) {
    Deriver deriver = run(split, recipe.lowered(), this);
    if (deriver.sawUndecided()) {
      rule.hasOutput = true;
    }
    synchronized (found) {
      while (found.size() <= split) {
        found.add(List.of());
      }
      found.set(split, deriver.batches());
    }
  }

  /** Hands over what the splits found, in their order. */
  void deliver(Merges merges) {
    for (List<Batch> batches : found) {
      for (Batch batch : batches) {
        merges.add(batch, rule);
      }
    }
    if (!rule.rule().auxiliary() && !rule.hasOutput) {
      rule.profile.expectGroundRules(expected);
    }
    found.clear();
  }

  /** The rows that planning it may have to count. */
  long rowsRead() {
    long rows = 0;
    for (Goal goal : recipe.derivation().query().goals()) {
      if (goal instanceof Goal.Match match) {
        Relation relation = match.relation();
        boolean known = recipe.delta() != null && !match.open();
        rows += known ? 0 : relation.size() - (recipe.delta() == null ? 0 : relation.settled());
      }
    }
    return rows;
  }
}
