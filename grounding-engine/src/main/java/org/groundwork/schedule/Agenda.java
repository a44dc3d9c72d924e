package org.groundwork.schedule;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that are ready, and which of them a worker takes. Checks come first. Then it stays with
 * the component that it is deriving, whose rows are in its cache. Otherwise it takes the earliest.
 */
final class Agenda {
  private final Set<Task> checks = new LinkedHashSet<>();
  private final Set<Task> others = new LinkedHashSet<>();

  /** Those of the others that derive atoms, by their component. */
  private final Map<Integer, ArrayDeque<Task>> deriving = new HashMap<>();

  void add(Task task) {
    (task.kind == Task.Kind.CHECK ? checks : others).add(task);
    if (derives(task)) {
      deriving.computeIfAbsent(task.component, unused -> new ArrayDeque<>(2)).add(task);
    }
  }

  boolean isEmpty() {
    return checks.isEmpty() && others.isEmpty();
  }

  void clear() {
    checks.clear();
    others.clear();
    deriving.clear();
  }

  /**
   * Removes the best of the tasks that may start, if there is one.
   *
   * @param component the one to stay with, or {@link Task#NONE}
   */
  @Nullable Task take(int component, Predicate<Task> mayStart) {
    Task task = first(checks, mayStart);
    if (task == null && deriving.containsKey(component)) {
      task = first(deriving.get(component), mayStart);
    }
    if (task == null) {
      task = first(others, mayStart);
    }
    if (task != null) {
      remove(task);
    }
    return task;
  }

  /**
   * Tasks with no component never overtake. The last of the output would then wait for the rules'
   * output, and keep their tasks from starting.
   */
  private static @Nullable Task first(Iterable<Task> tasks, Predicate<Task> mayStart) {
    boolean overtaking = false;
    for (Task task : tasks) {
      if (!(overtaking && task.component == Task.NONE) && mayStart.test(task)) {
        return task;
      }
      overtaking = true;
    }
    return null;
  }

  private void remove(Task task) {
    (task.kind == Task.Kind.CHECK ? checks : others).remove(task);
    ArrayDeque<Task> own = derives(task) ? deriving.get(task.component) : null;
    if (own != null && own.remove(task) && own.isEmpty()) {
      deriving.remove(task.component);
    }
  }

  private static boolean derives(Task task) {
    return task.component != Task.NONE
        && task.kind != Task.Kind.CHECK
        && task.kind != Task.Kind.WRITE;
  }
}
