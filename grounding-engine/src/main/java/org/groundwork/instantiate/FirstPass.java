package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.groundwork.analyse.Component;
import org.groundwork.report.Profiles;
import org.groundwork.schedule.Task;

/** Derives all atoms. Each component starts as soon as those that it depends on are done. */
public final class FirstPass {
  private final Workshop workshop;
  private final boolean checksConstraints;
  private final List<ComponentRun> runs = new ArrayList<>();
  private final List<List<ComponentRun>> dependents = new ArrayList<>();
  private final int[] awaited;

  /** With {@code checksConstraints} it stops at a constraint that facts alone violate. */
  public FirstPass(Workshop workshop, Profiles profiles, boolean checksConstraints) {
    this.workshop = workshop;
    this.checksConstraints = checksConstraints;
    awaited = new int[profiles.components().size()];
    Consumer<ComponentRun> whenDone = this::release;
    for (Component component : profiles.components()) {
      ComponentRun run = new ComponentRun(component, workshop, profiles, whenDone);
      runs.add(run);
      dependents.add(new ArrayList<>(0));
      awaited[component.id()] = component.dependsOn().size();
      for (int needed : component.dependsOn()) {
        dependents.get(needed).add(run);
      }
    }
  }

  public void run() {
    List<Task> ready = new ArrayList<>();
    for (ComponentRun run : runs) {
      if (run.component().dependsOn().isEmpty()) {
        ready.add(run.start(checksConstraints));
      }
    }
    try {
      workshop.scheduler().run(ready);
    } finally {
      for (ComponentRun run : runs) {
        run.reportInterruption();
      }
    }
  }

  private synchronized void release(ComponentRun done) {
    workshop.activity().componentDone();
    List<Task> ready = new ArrayList<>();
    for (ComponentRun run : dependents.get(done.component().id())) {
      if (--awaited[run.component().id()] == 0) {
        ready.add(run.start(checksConstraints));
      }
    }
    workshop.scheduler().fork(ready, null);
  }

  List<ComponentRun> runs() {
    return runs;
  }
}
