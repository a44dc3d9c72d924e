package org.groundwork.store;

/** Unwinds a worker when the grounding must end early. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why the grounding ends. */
  public enum Reason {
    CANCELLED,
    LIMIT,
    /** A constraint is always violated, so the rest of the program does not matter. */
    VIOLATED,
    /** The reader of the output has all that it wants. */
    ENOUGH,
    /** Another worker has failed, and its failure is the one to report. */
    ABANDONED
  }

  private final Reason reason;

  public Stop(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  public static Stop limit(String message) {
    return new Stop(Reason.LIMIT, message);
  }

  public Reason reason() {
    return reason;
  }
}
