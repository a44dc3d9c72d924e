package org.groundwork.ground;

import java.util.BitSet;
import org.groundwork.api.Cancellation;
import org.groundwork.store.Budget;
import org.groundwork.store.Rows;

/** The tally of a sum or count: its tuples, and the bounds that they put on its value. */
final class SumTally extends Tally {
  private final Rows tuples;
  private final BitSet certain = new BitSet(0);
  private long least;
  private long greatest;

  SumTally(long revision, int recursiveAtoms, int width) {
    super(revision, recursiveAtoms);
    tuples = new Rows(width, Budget.unlimited(new Cancellation()));
  }

  @Override
  void add(int[] tuple, boolean isCertain, Scale scale) {
    int known = tuples.size();
    int index = tuples.add(tuple, 0);
    int weight = scale.weightOf(firstTerm(tuple));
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

  @Override
  Truth truth(int[] guards, Scale scale) {
    scale.assumeBounds(least, greatest);
    return scale.allow(guards);
  }

  @Override
  long bytes() {
    return tuples.bytes() + certain.size() / Byte.SIZE;
  }
}
