package org.groundwork.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.groundwork.api.Level;
import org.groundwork.store.Budget;
import org.groundwork.store.Stop;
import org.groundwork.syntax.DeepStack;
import org.groundwork.syntax.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on a fixed number of workers, in the order of an {@link Agenda}. A level that is
 * switched off only keeps tasks from running at the same time: the tasks themselves are always the
 * same.
 */
public final class Scheduler implements Workers {
  /** Then a worker takes the earliest task, so that an endless recursion cannot starve the rest. */
  private static final long NANOS_WITH_ONE_COMPONENT = 50_000_000;

  private final Set<Level> levels;
  private final Predicate<Task> mayStart = this::mayStart;
  private final Budget budget;
  private final int threads;

  // All guarded by this.
  private final Agenda ready = new Agenda();
  private final List<Task> running = new ArrayList<>();
  private final List<Thread> others = new ArrayList<>();
  private final List<TaskRecord> trace = new ArrayList<>();
  private int phases;
  private int idle;
  private boolean closed;
  private @Nullable Throwable failure;

  public Scheduler(int threads, Set<Level> levels, Budget budget) {
    this.threads = threads;
    this.levels = levels;
    this.budget = budget;
  }

  @Override
  public void checkpoint() {
    budget.check();
  }

  @Override
  public void runAll(List<? extends Runnable> jobs) {
    List<Task> tasks = new ArrayList<>();
    for (Runnable job : jobs) {
      tasks.add(new Task(Task.NONE, Task.NONE, Task.Kind.READ, job));
    }
    run(tasks);
  }

  /** Adds tasks, and one that starts when all of them are done. */
  public synchronized void fork(List<Task> tasks, @Nullable Task next) {
    if (failure != null) {
      return;
    }
    if (tasks.isEmpty() && next != null) {
      fork(List.of(next), null);
      return;
    }
    Task.Barrier barrier = new Task.Barrier(tasks.size(), next);
    phases++;
    for (Task task : tasks) {
      task.barrier = barrier;
      task.phase = phases;
      ready.add(task);
    }
  }

  /**
   * Runs tasks and all that they fork, with the calling thread as worker 0. If one throws, the
   * others are stopped and that is thrown from here.
   */
  public void run(List<Task> tasks) {
    fork(tasks, null);
    work(0);
    synchronized (this) {
      DeepStack.rethrow(failure);
    }
  }

  /** Lets the workers' threads end. */
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  public synchronized List<TaskRecord> trace() {
    return List.copyOf(trace);
  }

  private void work(int worker) {
    int component = Task.NONE;
    long since = 0;
    for (Task task = take(worker, component); task != null; task = take(worker, component)) {
      long start = budget.elapsedNanos();
      since = task.component == component ? since : start;
      Throwable thrown = null;
      try {
        budget.check();
        task.work.run();
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
      finish(task, worker, start, thrown);
      component =
          budget.elapsedNanos() - since < NANOS_WITH_ONE_COMPONENT ? task.component : Task.NONE;
    }
  }

  /** Worker 0 gets null when all is done, and the others when the pool closes. */
  private synchronized @Nullable Task take(int worker, int component) {
    while (!closed) {
      try {
        Task task = failure == null ? startNext(component) : null;
        if (task != null) {
          return task;
        }
        if (running.isEmpty()) {
          notifyAll();
          if (worker == 0) {
            return null;
          }
        }
        await(worker);
      } catch (OutOfMemoryError e) {
        fail(e);
      }
    }
    return null;
  }

  private void await(int worker) {
    idle++;
    try {
      do {
        wait();
      } while (!closed && ready.isEmpty() && (worker != 0 || !running.isEmpty()));
    } catch (InterruptedException e) {
      fail(new Stop(Stop.Reason.CANCELLED, "the grounding was interrupted"));
    } finally {
      idle--;
    }
  }

  private @Nullable Task startNext(int component) {
    Task task = ready.take(component, mayStart);
    if (task != null) {
      if (!ready.isEmpty() && !levels.isEmpty()) {
        callForHelp();
      }
      running.add(task);
    }
    return task;
  }

  private boolean mayStart(Task task) {
    for (Task other : running) {
      if (!levels.contains(task.levelBeside(other))) {
        return false;
      }
    }
    return true;
  }

  /** Threads start only when there is work for them. */
  private void callForHelp() {
    if (idle > 0) {
      notify();
    } else if (others.size() + 1 < threads) {
      Thread thread = new WorkerThread(others.size() + 1);
      others.add(thread);
      thread.start();
    }
  }

  private synchronized void finish(Task task, int worker, long start, @Nullable Throwable thrown) {
    running.remove(task);
    if (thrown != null) {
      fail(thrown);
    }
    try {
      long nanos = budget.elapsedNanos() - start;
      trace.add(
          new TaskRecord(worker, task.component, task.rule, task.kind, task.phase, start, nanos));
      Task.Barrier barrier = task.barrier;
      if (failure == null && barrier != null && --barrier.waiting == 0 && barrier.next != null) {
        fork(List.of(barrier.next), null);
      }
    } catch (OutOfMemoryError e) {
      fail(e);
    }
  }

  private void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    ready.clear();
    budget.abandon();
  }

  private final class WorkerThread extends Thread {
    private final int worker;

    WorkerThread(int worker) {
      super(null, null, "groundwork-" + worker, DeepStack.BYTES);
      this.worker = worker;
      setDaemon(true);
    }

    @Override
    public void run() {
      work(worker);
    }
  }
}
