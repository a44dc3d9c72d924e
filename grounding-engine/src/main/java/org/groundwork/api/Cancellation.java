package org.groundwork.api;

/** A request to stop a grounding. Any thread may make it, and it cannot be taken back. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Asks every grounding that was given this object to stop. Returns at once. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
