package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.groundwork.schedule.Scheduler;
import org.groundwork.schedule.Task;
import org.groundwork.store.Batch;
import org.groundwork.store.Merge;
import org.groundwork.store.Relation;
import org.jspecify.annotations.Nullable;

/** Adds the batches of one barrier to their relations, each relation's in the order given. */
final class Merges {
  /** Fewer rows are merged on the spot, and more in tasks. */
  private static final int ROWS_FOR_TASKS = 20_000;

  private final Map<Relation, Target> targets = new LinkedHashMap<>();
  private final Scheduler scheduler;
  private final int component;
  private long rows;

  Merges(Scheduler scheduler, int component) {
    this.scheduler = scheduler;
    this.component = component;
  }

  /** The owner, if there is one, is credited with the batch's new facts and its share of time. */
  void add(Batch batch, @Nullable RuleState owner) {
    Target target = targets.get(batch.relation());
    if (target == null) {
      target = new Target(batch.relation());
      targets.put(batch.relation(), target);
    }
    target.batches.add(batch);
    target.owners.add(owner);
    target.rows += batch.size();
    rows += batch.size();
  }

  /** In the order in which they first occurred. */
  Set<Relation> relations() {
    return targets.keySet();
  }

  /**
   * Returns true if all is merged. Otherwise tasks have been forked, which {@code then} follows.
   */
  boolean run(Runnable then) {
    if (rows < ROWS_FOR_TASKS) {
      for (Target target : targets.values()) {
        target.mergeSerially();
      }
      return true;
    }
    List<Task> tasks = new ArrayList<>();
    for (Target target : targets.values()) {
      boolean divided = target.rows >= ROWS_FOR_TASKS;
      tasks.add(task(divided ? target::begin : target::mergeSerially));
    }
    scheduler.fork(tasks, task(() -> step(0, then)));
    return false;
  }

  private void step(int index, Runnable then) {
    List<Task> tasks = new ArrayList<>();
    for (Target target : targets.values()) {
      Merge merge = target.merge;
      if (merge != null && index == Merge.Step.values().length) {
        target.credit(merge.finish());
      } else if (merge != null) {
        Merge.Step step = Merge.Step.values()[index];
        int parts = merge.begin(step);
        for (int part = 0; part < parts; part++) {
          int own = part;
          tasks.add(task(() -> target.run(step, own)));
        }
      }
    }
    if (index == Merge.Step.values().length) {
      scheduler.fork(tasks, new Task(component, Task.NONE, Task.Kind.PLAN, then));
    } else {
      scheduler.fork(tasks, task(() -> step(index + 1, then)));
    }
  }

  private Task task(Runnable work) {
    return new Task(component, Task.NONE, Task.Kind.MERGE, work);
  }

  private static final class Target {
    final Relation relation;
    final List<Batch> batches = new ArrayList<>();
    final List<@Nullable RuleState> owners = new ArrayList<>();
    final AtomicLong nanos = new AtomicLong();
    long rows;
    @Nullable Merge merge;

    Target(Relation relation) {
      this.relation = relation;
    }

    void mergeSerially() {
      long start = System.nanoTime();
      int[] newFacts = relation.add(batches);
      nanos.addAndGet(System.nanoTime() - start);
      credit(newFacts);
    }

    void begin() {
      merge = new Merge(relation, batches);
    }

    void run(Merge.Step step, int part) {
      long start = System.nanoTime();
      Objects.requireNonNull(merge).run(step, part);
      nanos.addAndGet(System.nanoTime() - start);
    }

    void credit(int[] newFacts) {
      for (int i = 0; i < newFacts.length; i++) {
        RuleState owner = owners.get(i);
        if (owner != null) {
          owner.profile.addGroundRules(owner.rule().auxiliary() ? 0 : newFacts[i]);
          owner.profile.addNanos((long) ((double) nanos.get() * batches.get(i).size() / rows));
        }
      }
      batches.clear();
    }
  }
}
