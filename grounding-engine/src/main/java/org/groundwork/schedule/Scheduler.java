package org.groundwork.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.groundwork.api.Level;
import org.groundwork.store.Budget;
import org.groundwork.store.Stop;
import org.groundwork.syntax.DeepStack;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on a fixed number of workers, the earliest first. A level that is switched off only
 * keeps tasks from running at the same time: the tasks themselves are always the same.
 */
public final class Scheduler {
  private final Set<Level> levels;
  private final boolean unrestricted;
  private final Budget budget;
  private final int threads;

  // All guarded by this.
  private final ArrayDeque<Task> ready = new ArrayDeque<>();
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
    unrestricted = levels.size() == Level.values().length;
  }

  /** How many parts of one job can run at once. */
  public int width() {
    return levels.contains(Level.SPLITS) ? threads : 1;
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
      if (task.kind == Task.Kind.CHECK) {
        ready.addFirst(task);
      } else {
        ready.addLast(task);
      }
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
    for (Task task = take(worker); task != null; task = take(worker)) {
      long start = budget.elapsedNanos();
      Throwable thrown = null;
      try {
        budget.check();
        task.work.run();
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
      finish(task, worker, start, thrown);
    }
  }

  /** Worker 0 gets null when all is done, and the others when the pool closes. */
  private synchronized @Nullable Task take(int worker) {
    while (!closed) {
      try {
        Task task = failure == null ? startNext() : null;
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

  private @Nullable Task startNext() {
    for (Iterator<Task> tasks = ready.iterator(); tasks.hasNext(); ) {
      Task task = tasks.next();
      if (unrestricted || (mayStart(task) && !wouldOvertake(task))) {
        tasks.remove();
        if (!ready.isEmpty() && !levels.isEmpty()) {
          callForHelp();
        }
        running.add(task);
        return task;
      }
    }
    return null;
  }

  /**
   * The output's first and last tasks both have no component. If one of the last started early, it
   * would wait for the rules' output, and keep their tasks from starting.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean wouldOvertake(Task task) {
    return task.component == Task.NONE && task != ready.peekFirst();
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
