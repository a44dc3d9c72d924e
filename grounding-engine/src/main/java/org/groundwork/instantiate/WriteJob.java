package org.groundwork.instantiate;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.groundwork.ground.Emitter;
import org.groundwork.output.Lane;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.Lowering;
import org.groundwork.plan.Measured;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Planner;
import org.groundwork.plan.Splitter;
import org.groundwork.report.Profile;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/** Writes the ground instances of one rule, once all relations are complete. */
final class WriteJob extends Job {
  private final Predicate<Signature> kept;
  private @Nullable LoweredRule lowered;
  private List<Plan> elements = List.of();

  WriteJob(RuleState rule, Workshop workshop, Predicate<Signature> kept) {
    super(rule, workshop);
    this.kept = kept;
  }

  @Override
  Plan plan() {
    lowered = Lowering.lower(rule.staged, workshop.database(), kept);
    Planner planner = new Planner(lowered, Measured.STATISTICS);
    elements = planner.planElements();
    Plan plan = planner.planBody(elements);
    if (!rule.rule().auxiliary()) {
      rule.profile.expectGroundRules(plan.matches());
    }
    return plan;
  }

  @Override
  Splitter.Use use() {
    return Splitter.Use.WRITE;
  }

  @Override
  Profile.Rank rank() {
    for (LoweredRule.Derivation derivation : Objects.requireNonNull(lowered).derivations()) {
      if (!derivation.variants().isEmpty()) {
        return rule.rank(Profile.Rank.SUMMARY);
      }
    }
    return rule.rank(Profile.Rank.MAIN);
  }

  /** Returns whether it wrote a constraint that is always violated. */
  boolean write(int split, Lane lane) {
    LoweredRule ready = Objects.requireNonNull(lowered);
    lane.countInto(rule.profile::addGroundRules);
    SinkMaker<Emitter> emitter =
        (join, evaluation) ->
            Emitter.of(ready, join, elements, workshop.keepsFacts(), evaluation, lane);
    return run(split, ready, emitter).isViolated();
  }
}
