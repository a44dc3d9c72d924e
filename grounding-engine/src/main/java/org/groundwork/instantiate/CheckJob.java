package org.groundwork.instantiate;

import org.groundwork.analyse.Occurrence;
import org.groundwork.core.Literal;
import org.groundwork.core.Sign;
import org.groundwork.ground.Evaluation;
import org.groundwork.ground.ViolationCheck;
import org.groundwork.join.Join;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.Lowering;
import org.groundwork.plan.Measured;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Planner;
import org.groundwork.plan.Splitter;
import org.groundwork.report.Profile;
import org.groundwork.store.Database;

/**
 * Looks, as soon as its relations are complete, whether a constraint is violated by facts alone.
 */
final class CheckJob extends Job implements Job.SinkMaker<ViolationCheck> {
  private final LoweredRule lowered;

  CheckJob(RuleState rule, Workshop workshop) {
    super(rule, workshop);
    lowered = Lowering.lowerOverFacts(rule.staged, workshop.database());
  }

  /** Not if a positive literal has no fact, or if an aggregate would be evaluated twice. */
  static boolean isWorthwhile(RuleState rule, Database database) {
    for (Literal literal : rule.rule().body()) {
      if (literal instanceof Literal.Symbolic symbolic) {
        if (symbolic.sign() == Sign.POSITIVE
            && database.relation(symbolic.atom().predicate()).factCount() == 0) {
          return false;
        }
      } else if (!(literal instanceof Literal.Comparison || literal instanceof Literal.Interval)) {
        return readsOnlyFacts(rule, database);
      }
    }
    return true;
  }

  private static boolean readsOnlyFacts(RuleState rule, Database database) {
    for (Occurrence read : Occurrence.readBy(rule.rule())) {
      if (!database.relation(read.literal().atom().predicate()).hasOnlyFacts()) {
        return false;
      }
    }
    return true;
  }

  @Override
  Plan plan() {
    Plan plan = new Planner(lowered, Measured.STATISTICS).plan(lowered.body(), null, true);
    rule.hasOutput = plan.conditions().length > 0;
    return plan;
  }

  @Override
  Splitter.Use use() {
    return Splitter.Use.DERIVE;
  }

  @Override
  Profile.Rank rank() {
    return rule.hasOutput ? Profile.Rank.SIDE_EFFECT : rule.rank(Profile.Rank.MAIN);
  }

  @Override
  public ViolationCheck make(Join join, Evaluation evaluation) {
    return new ViolationCheck(join, evaluation);
  }

  void check(int split) {
    run(split, lowered, this);
  }
}
