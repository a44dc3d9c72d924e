package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Function;

/**
 * The account of a conditional literal: the instances of its condition whose consequent is still
 * missing. What has been derived stays, so an instance that is met is dropped for good, and the
 * first one that is not gives the answer.
 */
final class Obligations extends Account {
  private final int[] slots;

  /** Their condition is certain, so the literal is false while one has no possible consequent. */
  private final Stack blocking = new Stack();

  /** The literal is undecided while one of them has no certain consequent. */
  private final Stack doubtful = new Stack();

  /** An instance is the values in these slots. */
  Obligations(long revision, int[] slots) {
    super(revision);
    this.slots = slots;
  }

  void add(int[] values, boolean certain) {
    (certain ? blocking : doubtful).push(values);
  }

  /** The truth of the literal, given that of the consequent for the instance in the slots. */
  synchronized Truth truth(int[] values, Function<int[], Truth> consequent) {
    for (; blocking.size > 0; blocking.size--) {
      Truth truth = consequent.apply(blocking.readTop(values));
      if (truth == Truth.FALSE) {
        return truth;
      } else if (truth == Truth.UNDECIDED) {
        doubtful.push(values);
      }
    }
    while (doubtful.size > 0 && consequent.apply(doubtful.readTop(values)) == Truth.TRUE) {
      doubtful.size--;
    }
    return doubtful.size > 0 ? Truth.UNDECIDED : Truth.TRUE;
  }

  /** With room for every blocking instance to become doubtful. */
  @Override
  long bytes() {
    return (2L * blocking.terms.elements().length + doubtful.terms.elements().length)
        * Integer.BYTES;
  }

  private final class Stack {
    final IntArrayList terms = new IntArrayList();
    int size;

    void push(int[] values) {
      terms.size(size++ * slots.length);
      for (int slot : slots) {
        terms.add(values[slot]);
      }
    }

    int[] readTop(int[] values) {
      for (int i = 0; i < slots.length; i++) {
        values[slots[i]] = terms.getInt((size - 1) * slots.length + i);
      }
      return values;
    }
  }
}
