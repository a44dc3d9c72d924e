package org.groundwork.plan;

/**
 * A virtual split: one step of a plan reads only the rows from {@code from} up to {@code to}, or
 * for an interval only those offsets from its lower bound.
 */
public record Split(int step, int from, int to) {
  /** Restricts nothing. */
  public static final Split WHOLE = new Split(-1, 0, Integer.MAX_VALUE);
}
