package org.groundwork.join;

/** Takes the matches of a join. */
public interface Sink {
  /** Returns whether the join should go on. */
  boolean accept(int[] values);
}
