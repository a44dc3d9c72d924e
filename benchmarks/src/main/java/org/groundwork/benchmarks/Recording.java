package org.groundwork.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.groundwork.api.Report;
import org.groundwork.benchmarks.Simulation.Phase;
import org.groundwork.pipeline.Outcome;
import org.groundwork.schedule.Task;
import org.groundwork.schedule.TaskRecord;

/**
 * Recovers from the trace of a grounding what had to wait for what. The facts are read first. Then
 * each component goes through its phases, after those it depends on. The output waits for all.
 */
final class Recording {
  private final Map<Integer, Report.Component> components = new HashMap<>();
  private final Map<Integer, Phase> latestOfComponent = new HashMap<>();
  private final List<Phase> phases = new ArrayList<>();

  private Recording(Report report) {
    report.components().forEach(component -> components.put(component.id(), component));
  }

  static List<Phase> phases(Outcome outcome) {
    List<TaskRecord> trace = outcome.trace();
    Recording recording = new Recording(outcome.report());
    recording.addTimeOutsideTasks(trace, outcome.report().millis());
    // The tasks that write are forked together, right after those that plan them.
    int outputPlanning = trace.get(trace.size() - 1).phase() - 1;
    for (List<TaskRecord> forked : groups(trace, TaskRecord::phase)) {
      if (forked.get(0).phase() >= outputPlanning) {
        recording.add(forked, List.copyOf(recording.phases));
      } else {
        groups(forked, TaskRecord::component).forEach(recording::addToComponent);
      }
    }
    return recording.phases;
  }

  private void addTimeOutsideTasks(List<TaskRecord> trace, double millis) {
    long covered = 0;
    long reached = 0;
    for (TaskRecord task : trace) {
      long end = Math.max(reached, task.startNanos() + task.nanos());
      covered += end - Math.max(reached, task.startNanos());
      reached = end;
    }
    var serial = new Simulation.Task("loading, rewriting and set-up", millis - covered / 1e6);
    Phase phase = new Phase(List.of(serial), List.of());
    phases.add(phase);
    latestOfComponent.put(Task.NONE, phase);
  }

  private void addToComponent(List<TaskRecord> tasks) {
    int id = tasks.get(0).component();
    List<Integer> awaited = new ArrayList<>(List.of(Task.NONE, id));
    if (id != Task.NONE) {
      awaited.addAll(component(id).dependsOn());
    }
    List<Phase> after =
        awaited.stream().map(latestOfComponent::get).filter(Objects::nonNull).toList();
    latestOfComponent.put(id, add(tasks, after));
  }

  private Phase add(List<TaskRecord> tasks, List<Phase> after) {
    Phase phase =
        new Phase(
            tasks.stream()
                .map(task -> new Simulation.Task(label(task), task.nanos() / 1e6))
                .toList(),
            after);
    phases.add(phase);
    return phase;
  }

  private String label(TaskRecord task) {
    String activity =
        switch (task.kind()) {
          case READ -> "reading";
          case PLAN -> "planning and indexing for";
          case DERIVE -> "deriving";
          case MERGE -> "merging";
          case CHECK -> "checking";
          case WRITE -> "writing";
        };
    if (task.component() == Task.NONE) {
      return activity + (task.kind() == Task.Kind.WRITE ? " atoms" : " facts");
    }
    Report.Component component = component(task.component());
    if (!component.predicates().isEmpty()) {
      return activity + " `" + component.predicates().get(0) + "`";
    }
    return activity + " the statement at line " + component.rules().get(0).place().line();
  }

  private Report.Component component(int id) {
    return Objects.requireNonNull(components.get(id));
  }

  private static Iterable<List<TaskRecord>> groups(
      List<TaskRecord> tasks, ToIntFunction<TaskRecord> key) {
    return tasks.stream().collect(groupingBy(key::applyAsInt, TreeMap::new, toList())).values();
  }
}
