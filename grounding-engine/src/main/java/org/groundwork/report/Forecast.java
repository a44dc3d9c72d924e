package org.groundwork.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.groundwork.analyse.Component;
import org.groundwork.analyse.StagedRule;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.groundwork.core.Literal;
import org.groundwork.core.Program;
import org.groundwork.plan.Estimates;
import org.groundwork.plan.Extent;
import org.groundwork.plan.Goal;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.LoweredRule.Derivation;
import org.groundwork.plan.LoweredRule.Yield;
import org.groundwork.plan.Lowering;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Planner;
import org.groundwork.plan.Splitter;
import org.groundwork.store.Database;
import org.groundwork.store.Table;

/** The report that a grounding is expected to give: sizes are estimated along the components. */
public final class Forecast {
  private static final int ROUNDS = 6;

  private final Database facts;
  private final Runnable checkpoint;
  private final Profiles profiles;
  private final Estimates estimates = new Estimates();
  private final Splitter splitter = new Splitter(OptionalInt.empty());
  private double atoms;

  private record Producer(
      LoweredRule rule,
      Derivation derivation,
      List<Literal> literals,
      List<Estimates.Yield> yields) {}

  private Forecast(Program program, Database facts, Runnable checkpoint) {
    this.facts = facts;
    this.checkpoint = checkpoint;
    profiles = new Profiles(program, Component.of(program), true);
  }

  /** The database holds the plain facts, and no atom is added to it. */
  public static Report of(Program program, Database facts, Runnable checkpoint) {
    return new Forecast(program, facts, checkpoint).report();
  }

  private Report report() {
    for (Component component : profiles.components()) {
      component.stages().forEach(this::estimate);
    }
    facts.relations().forEach(relation -> atoms += relation.size());
    return new Reports(profiles, List.of())
        .report(
            new Reports.Summary(Report.Status.COMPLETE, Options.defaults(), 0, (long) atoms, null));
  }

  private void estimate(List<StagedRule> stage) {
    List<LoweredRule> rules = new ArrayList<>();
    List<Producer> producers = new ArrayList<>();
    for (StagedRule staged : stage) {
      checkpoint.run();
      rules.add(Lowering.lower(staged, facts, Lowering.KEEP_NONE));
      addProducers(rules.get(rules.size() - 1), producers);
    }
    boolean recursive =
        producers.stream().anyMatch(each -> !each.derivation().variants().isEmpty());
    List<Estimates.Yield> growing = produce(producers);
    for (int round = 1; recursive && round < ROUNDS && !growing.isEmpty(); round++) {
      growing = produce(producers);
    }
    if (recursive) {
      growing.forEach(Estimates.Yield::extrapolate);
    }
    producers.forEach(producer -> producer.yields().forEach(yield -> atoms += yield.size()));
    rules.forEach(this::describe);
  }

  private void addProducers(LoweredRule rule, List<Producer> producers) {
    for (Derivation derivation : rule.derivations()) {
      List<Literal> literals = new ArrayList<>(rule.rule().body());
      List<Estimates.Yield> yields = new ArrayList<>();
      for (LoweredRule.HeadAtom atom : derivation.atoms()) {
        literals.addAll(atom.candidate().condition());
        yields.add(estimates.add(atom.candidate().atom()));
      }
      producers.add(new Producer(rule, derivation, literals, yields));
    }
  }

  /** Estimates each head from what is known so far. Returns those that grew. */
  private List<Estimates.Yield> produce(List<Producer> producers) {
    List<Estimates.Yield> grown = new ArrayList<>();
    for (Producer producer : producers) {
      checkpoint.run();
      Derivation derivation = producer.derivation();
      Planner planner = new Planner(producer.rule(), estimates);
      Plan plan = planner.plan(derivation.query(), null, false);
      boolean certain =
          derivation.yield() == Yield.FACT
              || (derivation.yield() == Yield.CONSEQUENCE
                  && derivation.query().goals().stream().noneMatch(planner::mayStay));
      if (!certain) {
        derivation.atoms().forEach(atom -> estimates.markUndecided(atom.relation().signature()));
      }
      Map<String, Double> variables = estimates.variables(plan, producer.literals());
      for (Estimates.Yield yield : producer.yields()) {
        if (yield.expect(plan.matches(), variables)) {
          grown.add(yield);
        }
      }
    }
    return grown;
  }

  private void describe(LoweredRule rule) {
    checkpoint.run();
    Planner planner = new Planner(rule, estimates);
    Profile profile = profiles.of(rule.rule());
    Profile.Rank rank = rule.rule().auxiliary() ? Profile.Rank.SIDE_EFFECT : Profile.Rank.MAIN;
    for (Derivation derivation : rule.derivations()) {
      if (!rule.elements().isEmpty()) {
        profile.offer(
            run(planner.plan(derivation.query(), null, false), Splitter.Use.DERIVE), rank);
      }
    }
    Plan plan = planner.planBody(planner.planElements());
    boolean writes = plan.conditions().length > 0 || rule.atoms().size() != 1;
    profile.offer(run(plan, writes ? Splitter.Use.WRITE : Splitter.Use.DERIVE), rank);
    if (!rule.rule().auxiliary()) {
      profile.expectGroundRules(plan.matches());
    }
  }

  private Run run(Plan plan, Splitter.Use use) {
    List<Extent> literals = new ArrayList<>();
    for (int step : plan.positives()) {
      literals.add(estimates.extent((Goal.Match) plan.steps().get(step).goal(), Table.Age.ALL));
    }
    Splitter.Division division = splitter.divide(plan, literals, use);
    int splits = division.splits().size();
    long[] matches = new long[plan.steps().size()];
    return new Run(
        plan, literals, division.target(), splits, Splitter.schedule(plan, splits), matches);
  }
}
