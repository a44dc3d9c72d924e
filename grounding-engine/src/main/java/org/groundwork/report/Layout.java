package org.groundwork.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.groundwork.analyse.Component;
import org.groundwork.core.Rule;
import org.groundwork.schedule.Task;
import org.groundwork.schedule.TaskRecord;
import org.groundwork.syntax.Signature;

/**
 * Where a report shows each component and statement. A statement stands in one component, though
 * its rules may lie in several. A component that is left with no statement and no predicate of the
 * user's is folded into the one that it serves.
 */
final class Layout {
  /** A component of the report. */
  static final class Shown {
    final int id;
    final Component component;
    final List<String> predicates;
    final List<Profile> statements = new ArrayList<>();
    final Set<Integer> dependsOn = new TreeSet<>();

    Shown(int id, Component component, List<String> predicates) {
      this.id = id;
      this.component = component;
      this.predicates = predicates;
    }
  }

  private record Position(Shown component, int index) {}

  private final Profiles profiles;
  private final List<Shown> shown = new ArrayList<>();
  private final List<List<Rule>> rules = new ArrayList<>();
  private final Map<Integer, Shown> own = new HashMap<>();
  private final Map<Profile, Position> positions = new HashMap<>();

  Layout(Profiles profiles) {
    this.profiles = profiles;
    for (Component component : profiles.components()) {
      List<Rule> flat = new ArrayList<>();
      component.stages().forEach(stage -> stage.forEach(staged -> flat.add(staged.rule())));
      rules.add(flat);
    }
    Map<Profile, Integer> homes = findHomes();
    for (Component component : profiles.components()) {
      show(component, homes);
    }
    link();
  }

  /** The first component with a rule of the statement's own, or else with any of its rules. */
  private Map<Profile, Integer> findHomes() {
    Map<Profile, Integer> homes = new HashMap<>();
    for (boolean auxiliary : new boolean[] {false, true}) {
      for (int id = 0; id < rules.size(); id++) {
        for (Rule rule : rules.get(id)) {
          if (rule.auxiliary() == auxiliary) {
            homes.putIfAbsent(profiles.of(rule), id);
          }
        }
      }
    }
    return homes;
  }

  private void show(Component component, Map<Profile, Integer> homes) {
    List<String> predicates =
        component.predicates().stream()
            .filter(predicate -> !profiles.program().auxiliaries().contains(predicate))
            .map(Signature::toString)
            .toList();
    Shown candidate = new Shown(shown.size(), component, predicates);
    for (Rule rule : rules.get(component.id())) {
      Profile profile = profiles.of(rule);
      if (homes.remove(profile, component.id())) {
        positions.put(profile, new Position(candidate, candidate.statements.size()));
        candidate.statements.add(profile);
      }
    }
    if (!predicates.isEmpty() || !candidate.statements.isEmpty()) {
      shown.add(candidate);
      own.put(component.id(), candidate);
    }
  }

  private void link() {
    Map<Integer, Set<Integer>> behindFolded = new HashMap<>();
    for (Component component : profiles.components()) {
      Set<Integer> needed = new TreeSet<>();
      for (int id : component.dependsOn()) {
        Shown direct = own.get(id);
        needed.addAll(direct != null ? Set.of(direct.id) : behindFolded.getOrDefault(id, Set.of()));
      }
      Shown host = own.get(component.id());
      if (host == null) {
        behindFolded.put(component.id(), needed);
      } else {
        host.dependsOn.addAll(needed);
      }
    }
  }

  List<Shown> components() {
    return shown;
  }

  private Position position(int component, int rule) {
    return Objects.requireNonNull(positions.get(profiles.of(rules.get(component).get(rule))));
  }

  /** The same task, with the numbers that the report gives its component and rule. */
  TaskRecord translate(TaskRecord task) {
    if (task.component() == Task.NONE) {
      return task;
    }
    boolean single = task.rule() != Task.NONE || rules.get(task.component()).size() == 1;
    Position position = position(task.component(), Math.max(0, task.rule()));
    int component = own.getOrDefault(task.component(), position.component()).id;
    boolean named =
        single && task.kind() != Task.Kind.MERGE && component == position.component().id;
    return new TaskRecord(
        task.worker(),
        component,
        named ? position.index() : Task.NONE,
        task.kind(),
        task.phase(),
        task.startNanos(),
        task.nanos());
  }
}
