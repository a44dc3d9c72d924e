package org.groundwork.join;

/** One step of a running join. It reads and writes the slots in {@code values}. */
public abstract class Cursor {
  /** Finds the first solution for the values so far, if there is one. */
  protected abstract boolean first(int[] values);

  /** Finds a further solution. Only a generator is asked. */
  protected boolean next(int[] values) {
    return false;
  }
}
