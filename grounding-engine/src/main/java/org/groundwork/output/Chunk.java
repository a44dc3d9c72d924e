package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.groundwork.ground.GroundTheoryAtom;

/**
 * A piece of one task's output. The numbers of the atoms that the task made up are left out, as
 * they depend on all the output before it.
 *
 * @param holes pairs of an offset in the bytes and the local number that belongs there
 * @param locals how many local numbers the task has taken so far
 * @param late the local numbers that stand for something that tasks share
 */
record Chunk(
    byte[] bytes, int size, IntArrayList holes, int locals, List<Late> late, Ending ending) {
  private static final int BYTES_PER_LATE = 400;

  /** About how much memory it holds. */
  long weight() {
    return bytes.length + (long) Integer.BYTES * holes.size() + (long) BYTES_PER_LATE * late.size();
  }

  /** What comes after a chunk. */
  enum Ending {
    MORE,
    END_OF_TASK,
    /** It ends with a constraint that is always violated, so the program ends too. */
    END_OF_PROGRAM
  }

  /** Something that gets its number, and is written if new, once its turn has come. */
  sealed interface Late {
    int local();
  }

  record Node(int local, int term) implements Late {}

  record Theory(int local, GroundTheoryAtom atom, boolean directive) implements Late {}
}
