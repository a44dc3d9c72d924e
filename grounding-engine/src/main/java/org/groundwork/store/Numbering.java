package org.groundwork.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Numbers integers, or sequences of them, from 0 in the order in which they first come. */
public final class Numbering {
  private final Rows seen;
  private final Budget budget;
  private final int[] key = new int[1];
  private @Nullable Interner sequences;

  public Numbering(Budget budget) {
    this.budget = budget;
    seen = new Rows(1, budget);
  }

  /** The number that the next new one gets. */
  public int size() {
    return seen.size();
  }

  /** Its number, or {@link Rows#ABSENT}. */
  public int find(int value) {
    return seen.find(value);
  }

  public int add(int value) {
    key[0] = value;
    return seen.add(key, 0);
  }

  /** One numbering takes either integers or sequences. */
  public int add(IntArrayList sequence) {
    if (sequences == null) {
      sequences = new Interner(budget);
    }
    return add(sequences.intern(sequence.elements(), sequence.size()));
  }
}
