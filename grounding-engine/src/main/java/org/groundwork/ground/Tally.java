package org.groundwork.ground;

import org.groundwork.store.Terms;

/** The account of an aggregate: what its tuples so far say about its value. */
abstract sealed class Tally extends Account permits SumTally, RankTally {
  /** For each recursive atom of the elements, how many rows of its table have been taken in. */
  final int[] rowsSeen;

  /** The rows that the last collection of all the elements visited. */
  long cost;

  Tally(long revision, int recursiveAtoms) {
    super(revision);
    rowsSeen = new int[recursiveAtoms];
  }

  /** Takes in a tuple, which it may have seen before. */
  abstract void add(int[] tuple, boolean isCertain, Scale scale);

  abstract Truth truth(int[] guards, Scale scale);

  static int firstTerm(int[] tuple) {
    return tuple.length == 0 ? Terms.NONE : tuple[0];
  }
}
