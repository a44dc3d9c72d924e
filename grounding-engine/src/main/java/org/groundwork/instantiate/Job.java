package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.groundwork.api.Report;
import org.groundwork.ground.Evaluation;
import org.groundwork.join.Join;
import org.groundwork.join.Sink;
import org.groundwork.plan.Goal;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.Measured;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Split;
import org.groundwork.plan.Splitter;
import org.groundwork.plan.Step;
import org.groundwork.report.Profile;
import org.groundwork.report.Run;
import org.jspecify.annotations.Nullable;

/** One evaluation of one query of a rule: planned once, then run in one or more splits. */
abstract class Job {
  private static final long[] NO_MATCHES = {};

  final RuleState rule;
  final Workshop workshop;
  private @Nullable Run run;
  private List<Split> splits = List.of();

  Job(RuleState rule, Workshop workshop) {
    this.rule = rule;
    this.workshop = workshop;
  }

  /** The plan, or null if there is nothing to do. */
  abstract @Nullable Plan plan();

  abstract Splitter.Use use();

  /** How well the job describes its statement, or null if it must not be reported. */
  abstract Profile.@Nullable Rank rank();

  /** Plans the job and divides it. */
  final void prepare() {
    long start = System.nanoTime();
    workshop.activity().started(rule.profile);
    Plan plan = plan();
    if (plan != null) {
      divide(plan);
    }
    rule.profile.addNanos(System.nanoTime() - start);
  }

  private void divide(Plan plan) {
    List<Measured> literals = new ArrayList<>();
    for (int index : plan.positives()) {
      Step step = plan.steps().get(index);
      literals.add(new Measured((Goal.Match) step.goal(), step.age()));
    }
    Splitter.Division division = workshop.splitter().divide(plan, literals, use());
    splits = division.splits();
    Report.Schedule schedule = Splitter.schedule(plan, splits.size());
    long[] matches = new long[plan.steps().size()];
    run = new Run(plan, literals, division.target(), splits.size(), schedule, matches);
    Profile.Rank rank = rank();
    if (rank != null) {
      rule.profile.offer(run, rank);
    }
    if (splits.size() > 1) {
      Join.buildIndexes(plan);
    }
  }

  final int splits() {
    return splits.size();
  }

  final boolean isBatched() {
    return run == null || run.schedule() == Report.Schedule.BATCHED;
  }

  final double work() {
    return run == null ? 0 : run.plan().work();
  }

  /** Runs one split into the sink that is made for its join, and returns that. */
  final <S extends Sink> S run(int split, LoweredRule lowered, SinkMaker<S> maker) {
    long start = System.nanoTime();
    Run planned = Objects.requireNonNull(run);
    workshop.activity().started(rule.profile);
    long[] matches = NO_MATCHES;
    boolean done = false;
    try {
      Evaluation evaluation = evaluation();
      Join join = new Join(planned.plan(), splits.get(split), evaluation);
      matches = join.matches();
      S sink = maker.make(join, evaluation);
      join.run(lowered.initial().clone(), sink);
      evaluation.release();
      done = true;
      return sink;
    } finally {
      // All splits repeat the steps before their own.
      int firstStep = split == 0 ? 0 : splits.get(split).step();
      rule.profile.add(planned, matches, firstStep, System.nanoTime() - start);
      if (!done) {
        workshop.activity().interrupted(rule.profile);
      }
    }
  }

  Evaluation evaluation() {
    return workshop.evaluation(rule.rule(), false, null);
  }

  interface SinkMaker<S> {
    S make(Join join, Evaluation evaluation);
  }
}
