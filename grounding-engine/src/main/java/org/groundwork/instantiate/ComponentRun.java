package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.groundwork.analyse.Component;
import org.groundwork.analyse.StagedRule;
import org.groundwork.report.Profiles;
import org.groundwork.schedule.Task;
import org.jspecify.annotations.Nullable;

/**
 * Derives the atoms of one component. Each round is planned, joined and merged. A step with little
 * work runs on the spot; one with more forks tasks, and a further task takes up the thread.
 */
final class ComponentRun {
  /** The rules of a round are planned side by side if they read more new rows than this. */
  private static final long ROWS_FOR_PLANNING_TASKS = 50_000;

  /** Then others get a turn, so that an endless recursion cannot hide a violated constraint. */
  private static final int ROUNDS_PER_TASK = 1000;

  private final Component component;
  private final List<List<RuleState>> stages = new ArrayList<>();
  private final Workshop workshop;
  private final Profiles profiles;
  private final Consumer<ComponentRun> whenDone;
  private int nextStage;
  private @Nullable Stage stage;
  private volatile List<DeriveJob> round = List.of();

  ComponentRun(
      Component component, Workshop workshop, Profiles profiles, Consumer<ComponentRun> whenDone) {
    this.component = component;
    this.workshop = workshop;
    this.profiles = profiles;
    this.whenDone = whenDone;
    int index = 0;
    for (List<StagedRule> rules : component.stages()) {
      List<RuleState> states = new ArrayList<>();
      for (StagedRule rule : rules) {
        states.add(new RuleState(rule, component.id(), index++, profiles.of(rule.rule())));
      }
      stages.add(states);
    }
  }

  Component component() {
    return component;
  }

  List<RuleState> rules() {
    List<RuleState> rules = new ArrayList<>();
    for (List<RuleState> some : stages) {
      rules.addAll(some);
    }
    return rules;
  }

  /** The task that starts it. */
  Task start(boolean checksConstraints) {
    if (!component.predicates().isEmpty()) {
      return task(this::advance);
    }
    return new Task(component.id(), Task.NONE, Task.Kind.CHECK, () -> check(checksConstraints));
  }

  /** Names the rules of the round that a stop has cut short. */
  void reportInterruption() {
    for (DeriveJob job : round) {
      workshop.activity().interrupted(job.rule.profile);
    }
  }

  private Task task(Runnable work) {
    return new Task(component.id(), Task.NONE, Task.Kind.PLAN, work);
  }

  private void advance() {
    for (int rounds = 0; rounds < ROUNDS_PER_TASK; rounds++) {
      if (!beginRound()) {
        stage = null;
        whenDone.accept(this);
        return;
      }
      long rows = 0;
      for (int i = 0; round.size() > 1 && i < round.size(); i++) {
        rows += round.get(i).rowsRead();
      }
      if (rows > ROWS_FOR_PLANNING_TASKS) {
        workshop.scheduler().fork(Portion.preparing(round), task(() -> goOnIf(join())));
        return;
      }
      Portion.prepare(round);
      if (!join()) {
        return;
      }
    }
    workshop.scheduler().fork(List.of(task(this::advance)), null);
  }

  private void goOnIf(boolean roundIsOver) {
    if (roundIsOver) {
      advance();
    }
  }

  private boolean beginRound() {
    workshop.database().budget().check();
    round = stage == null ? List.of() : stage.nextRound();
    while (round.isEmpty() && nextStage < stages.size()) {
      stage = new Stage(stages.get(nextStage++), workshop);
      round = stage.nextRound();
    }
    if (!round.isEmpty()) {
      profiles.countIteration(component);
    }
    return !round.isEmpty();
  }

  /** Returns whether the round is over, and not left to tasks. */
  private boolean join() {
    List<Portion<DeriveJob>> portions = Portion.of(round);
    if (portions.size() <= 1) {
      for (Portion<DeriveJob> portion : portions) {
        derive(portion);
      }
      return merge();
    }
    List<Task> tasks = new ArrayList<>();
    for (Portion<DeriveJob> portion : portions) {
      tasks.add(portion.task(Task.Kind.DERIVE, () -> derive(portion)));
    }
    workshop.scheduler().fork(tasks, task(() -> goOnIf(merge())));
    return false;
  }

  private static void derive(Portion<DeriveJob> portion) {
    for (DeriveJob job : portion.jobs()) {
      job.derive(portion.split());
    }
  }

  private boolean merge() {
    Merges merges = new Merges(workshop.scheduler(), component.id());
    for (DeriveJob job : round) {
      job.deliver(merges);
    }
    Objects.requireNonNull(stage).turnOver(merges.relations());
    return merges.run(this::advance);
  }

  /** A component with no predicates derives nothing, but its constraints may end the grounding. */
  private void check(boolean wanted) {
    profiles.countIteration(component);
    List<CheckJob> jobs = new ArrayList<>();
    for (RuleState rule : rules()) {
      if (wanted && rule.isConstraint() && CheckJob.isWorthwhile(rule, workshop.database())) {
        jobs.add(new CheckJob(rule, workshop));
      }
    }
    Portion.prepare(jobs);
    List<Task> tasks = new ArrayList<>();
    for (Portion<CheckJob> portion : Portion.of(jobs)) {
      tasks.add(portion.task(Task.Kind.CHECK, () -> check(portion)));
    }
    if (!tasks.isEmpty()) {
      workshop.scheduler().fork(tasks, null);
    }
    whenDone.accept(this);
  }

  private static void check(Portion<CheckJob> portion) {
    for (CheckJob job : portion.jobs()) {
      job.check(portion.split());
    }
  }
}
