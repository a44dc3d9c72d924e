package org.groundwork.benchmarks;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Runs tasks of known length on imaginary workers, none of which rests while a task is ready. It
 * knows nothing of memory bandwidth or of the cost of a hand-over, so it errs on the fast side.
 */
final class Simulation {
  /** Work for one worker. The label says in words what it is part of. */
  record Task(String label, double millis) {}

  /** Tasks that may run side by side, once all the phases before them are over. */
  record Phase(List<Task> tasks, List<Phase> after) {}

  /**
   * What came of a simulation.
   *
   * @param idleMillis for each label, how long other workers were idle while its tasks ran
   */
  record Result(double millis, Map<String, Double> idleMillis) {}

  /** A phase as it goes along. */
  private static final class Run {
    final List<Task> tasks;
    final int order;
    final List<Run> followers = new ArrayList<>();
    int awaited;
    int started;
    int finished;

    Run(Phase phase, int order) {
      this.tasks = phase.tasks();
      this.order = order;
      this.awaited = phase.after().size();
    }
  }

  private record Running(Run run, Task task, double end) {}

  private final int workers;
  private final Queue<Run> ready = new PriorityQueue<>(Comparator.comparingInt(run -> run.order));
  private final Queue<Running> running = new PriorityQueue<>(comparingDouble(Running::end));
  private final Map<String, Double> idleMillis = new LinkedHashMap<>();
  private double now;

  private Simulation(int workers) {
    this.workers = workers;
  }

  /**
   * Each phase has a task, and stands after those it waits for. Earlier phases are served first.
   */
  static Result run(List<Phase> phases, int workers) {
    Simulation simulation = new Simulation(workers);
    simulation.link(phases);
    while (simulation.startTasks()) {
      simulation.finishNextTask();
    }
    return new Result(simulation.now, simulation.idleMillis);
  }

  private void link(List<Phase> phases) {
    IdentityHashMap<Phase, Run> runs = new IdentityHashMap<>();
    for (Phase phase : phases) {
      Run run = new Run(phase, runs.size());
      for (Phase earlier : phase.after()) {
        Objects.requireNonNull(runs.get(earlier)).followers.add(run);
      }
      runs.put(phase, run);
      if (run.awaited == 0) {
        ready.add(run);
      }
    }
  }

  /** Returns whether any worker is busy. */
  private boolean startTasks() {
    while (running.size() < workers && !ready.isEmpty()) {
      Run run = ready.element();
      Task task = run.tasks.get(run.started++);
      running.add(new Running(run, task, now + task.millis()));
      if (run.started == run.tasks.size()) {
        ready.remove();
      }
    }
    return !running.isEmpty();
  }

  private void finishNextTask() {
    double end = running.element().end();
    double blame = (end - now) * (workers - running.size()) / running.size();
    for (Running each : running) {
      idleMillis.merge(each.task().label(), blame, Double::sum);
    }
    now = end;
    Run run = running.remove().run();
    if (++run.finished == run.tasks.size()) {
      for (Run follower : run.followers) {
        if (--follower.awaited == 0) {
          ready.add(follower);
        }
      }
    }
  }
}
