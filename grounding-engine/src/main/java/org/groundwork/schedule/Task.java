package org.groundwork.schedule;

import org.groundwork.api.Level;
import org.jspecify.annotations.Nullable;

/** A piece of work, and whom its time is charged to. */
public final class Task {
  /** Stands for the component or the rule of a task that has none, or several. */
  public static final int NONE = -1;

  /** What a task does. */
  public enum Kind {
    READ,
    /** Plans a round and builds its indexes; rounds with little work are run here too. */
    PLAN,
    DERIVE,
    MERGE,
    /** Looks for a constraint that is always violated. These tasks go before all others. */
    CHECK,
    WRITE
  }

  final int component;
  final int rule;
  final Kind kind;
  final Runnable work;

  // Set by the scheduler.
  int phase;
  @Nullable Barrier barrier;

  /** Tasks that were forked together, and what follows them. */
  static final class Barrier {
    int waiting;
    final @Nullable Task next;

    Barrier(int waiting, @Nullable Task next) {
      this.waiting = waiting;
      this.next = next;
    }
  }

  /**
   * A task.
   *
   * @param rule an index into the component's rules
   * @param work may {@linkplain Scheduler#fork fork} more as its last act, but never waits for that
   */
  public Task(int component, int rule, Kind kind, Runnable work) {
    this.component = component;
    this.rule = rule;
    this.kind = kind;
    this.work = work;
  }

  /** The level at which this task and another would run side by side. */
  Level levelBeside(Task other) {
    if (component != other.component) {
      return Level.COMPONENTS;
    }
    return rule != other.rule || (rule == NONE && dividesRules()) ? Level.RULES : Level.SPLITS;
  }

  private boolean dividesRules() {
    return component != NONE && kind != Kind.MERGE;
  }
}
