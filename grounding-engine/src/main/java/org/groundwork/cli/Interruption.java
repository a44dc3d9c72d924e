package org.groundwork.cli;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CountDownLatch;
import org.groundwork.api.Cancellation;

/**
 * Turns Ctrl-C into a cancellation, and holds back Java's exit until it is closed, so that the
 * command can still name the rule at work and write its report. The wait is short, as the command
 * may be stuck on a pipe.
 */
final class Interruption implements Runnable, AutoCloseable {
  private static final int GRACE_SECONDS = 2;

  private final Cancellation cancellation = new Cancellation();
  private final CountDownLatch closed = new CountDownLatch(1);

  private Interruption() {}

  static Interruption watch() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption, "groundwork-interruption"));
    return interruption;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  @Override
  public void run() {
    cancellation.cancel();
    try {
      closed.await(GRACE_SECONDS, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
