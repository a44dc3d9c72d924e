package org.groundwork.ground;

import java.util.BitSet;
import org.groundwork.store.Budget;
import org.groundwork.store.Rows;
import org.groundwork.store.Terms;

/** The account of an aggregate: the tuples so far, and the bounds that they put on its value. */
final class Tally implements Ledger.Account {
  /** For each recursive atom of the elements, how many rows of its table have been taken in. */
  final int[] rowsSeen;

  /** The rows that the last collection of all the elements visited. */
  long cost;

  private final Rows tuples;
  private final BitSet certain = new BitSet(0);

  /** For #min and #max these are terms: the most extreme that is certain, and that is possible. */
  private long least;

  private long greatest;

  Tally(int recursiveAtoms, int width, Scale scale, Budget budget) {
    rowsSeen = new int[recursiveAtoms];
    tuples = new Rows(width, budget);
    least = scale.isRanked() ? scale.ofNoTuple() : 0;
    greatest = least;
  }

  void add(int[] tuple, boolean isCertain, Scale scale) {
    int first = tuple.length == 0 ? Terms.NONE : tuple[0];
    if (scale.isRanked()) {
      greatest = scale.moreExtreme((int) greatest, first);
      least = isCertain ? scale.moreExtreme((int) least, first) : least;
      return;
    }
    int known = tuples.size();
    int index = tuples.add(tuple, 0);
    int weight = scale.weightOf(first);
    if (index == known) {
      least += Math.min(weight, 0);
      greatest += Math.max(weight, 0);
    }
    if (isCertain && !certain.get(index)) {
      certain.set(index);
      least += Math.max(weight, 0);
      greatest += Math.min(weight, 0);
    }
  }

  Truth truth(int[] guards, Scale scale) {
    scale.assume(least, greatest);
    return scale.allow(guards);
  }

  @Override
  public void release() {
    tuples.release();
  }
}
