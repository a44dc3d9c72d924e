package org.groundwork.join;

/** Drives the cursors of a join forwards, and backwards along the plan's jumps. */
abstract class Loop {
  abstract void run(Cursor[] cursors, int[] values, long[] matches, Sink sink);
}
