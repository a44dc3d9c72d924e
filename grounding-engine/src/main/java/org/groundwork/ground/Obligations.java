package org.groundwork.ground;

import java.util.function.Function;
import org.groundwork.store.Budget;

/**
 * The account of a conditional literal: the instances of its condition whose consequent is still
 * missing. What has been derived stays, so an instance that is met is dropped for good, and the
 * first one that is not gives the answer.
 */
final class Obligations implements Ledger.Account {
  private final int[] slots;
  private final Budget budget;

  /** Their condition is certain, so the literal is false while one has no possible consequent. */
  private final Stack blocking = new Stack();

  /** The literal is undecided while one of them has no certain consequent. */
  private final Stack doubtful = new Stack();

  /** An instance is the values in these slots. */
  Obligations(int[] slots, Budget budget) {
    this.slots = slots;
    this.budget = budget;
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

  @Override
  public void release() {
    budget.release(blocking.terms);
    budget.release(doubtful.terms);
  }

  private final class Stack {
    int[] terms = {};
    int size;

    void push(int[] values) {
      terms = budget.grow(terms, (size + 1L) * slots.length);
      for (int i = 0; i < slots.length; i++) {
        terms[size * slots.length + i] = values[slots[i]];
      }
      size++;
    }

    int[] readTop(int[] values) {
      for (int i = 0; i < slots.length; i++) {
        values[slots[i]] = terms[(size - 1) * slots.length + i];
      }
      return values;
    }
  }
}
