package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.groundwork.store.Terms;

/** The tally of #min or #max: the value of the certain tuples, and those that may replace it. */
final class RankTally extends Tally {
  private final IntComparator order;
  private int certain;

  /** From the least extreme to the most. Some may have been overtaken by the certain value. */
  private final IntArrayList possible = new IntArrayList();

  RankTally(long revision, int recursiveAtoms, Scale scale) {
    super(revision, recursiveAtoms);
    order = scale::compare;
    certain = scale.ofNoTuple();
  }

  @Override
  void add(int[] tuple, boolean isCertain, Scale scale) {
    int term = firstTerm(tuple);
    if (isCertain || term == Terms.NONE) {
      certain = scale.moreExtreme(certain, term);
      return;
    }
    int place = placeOf(term);
    if (place == possible.size() || possible.getInt(place) != term) {
      possible.add(place, term);
    }
  }

  /** No guard changes its outcome between the guards, so one value stands for each stretch. */
  @Override
  Truth truth(int[] guards, Scale scale) {
    scale.assumeCertain(certain);
    offer(possible.size() - 1, scale);
    for (int guard : guards) {
      int place = placeOf(guard);
      offer(place - 1, scale);
      offer(place, scale);
    }
    return scale.allow(guards);
  }

  private void offer(int place, Scale scale) {
    if (place >= 0
        && place < possible.size()
        && order.compare(possible.getInt(place), certain) > 0) {
      scale.assumePossible(possible.getInt(place));
    }
  }

  /** The place of the first value that is at least as extreme as the term. */
  private int placeOf(int term) {
    int found = IntArrays.binarySearch(possible.elements(), 0, possible.size(), term, order);
    return found < 0 ? ~found : found;
  }

  @Override
  long bytes() {
    return (long) possible.elements().length * Integer.BYTES;
  }
}
