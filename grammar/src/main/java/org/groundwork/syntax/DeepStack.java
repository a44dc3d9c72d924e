package org.groundwork.syntax;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work on a stack that is deep enough for the most deeply nested term of a source. */
public final class DeepStack {
  public static final long BYTES = 64 << 20;

  private DeepStack() {}

  /** Waits for the work, also through an interrupt, and passes on what it returns or throws. */
  public static <T> T call(Supplier<T> work) {
    Runner<T> runner = new Runner<>(work);
    runner.start();
    boolean interrupted = false;
    while (runner.isAlive()) {
      try {
        runner.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrow(runner.failure);
    return Objects.requireNonNull(runner.result);
  }

  /** Throws what another thread caught, if it caught anything. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }

  private static final class Runner<T> extends Thread {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Runner(Supplier<T> work) {
      super(null, null, "groundwork-0", BYTES);
      this.work = work;
    }

    @Override
    public void run() {
      try {
        result = work.get();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}
