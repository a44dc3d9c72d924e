package org.groundwork.syntax;

import java.util.List;

/** What a caller lends to the reading of a source: a way to stop it, and perhaps more threads. */
@FunctionalInterface
public interface Workers {
  /** Runs at short intervals, on any of the threads, and may throw to cancel. */
  void checkpoint();

  /** Runs the jobs in any order, side by side if it can, and returns when all are done. */
  default void runAll(List<? extends Runnable> jobs) {
    for (Runnable job : jobs) {
      checkpoint();
      job.run();
    }
  }
}
