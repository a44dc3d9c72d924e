package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.groundwork.store.Budget;

/**
 * A conditional literal for one match: implications from a condition to one of some consequents.
 */
public final class GroundConditional {
  private final IntLists conjunctions;
  private final IntArrayList ends = new IntArrayList();
  private final IntOpenHashSet recursive = new IntOpenHashSet(2);

  GroundConditional(Budget budget) {
    conjunctions = new IntLists(budget);
  }

  void clear() {
    conjunctions.truncate(0);
    ends.clear();
    recursive.clear();
  }

  /** Ends an implication, whose conjunctions have been added. */
  void close() {
    ends.add(conjunctions.size());
  }

  /** The number of implications. */
  public int size() {
    return ends.size();
  }

  public IntLists conjunctions() {
    return conjunctions;
  }

  /** An implication's condition among the conjunctions. Its consequents follow it. */
  public int condition(int implication) {
    return implication == 0 ? 0 : ends.getInt(implication - 1);
  }

  /** The conjunction after an implication's last consequent. */
  public int end(int implication) {
    return ends.getInt(implication);
  }

  /** The atoms in the conditions that depend positively on the head of the rule. */
  public IntOpenHashSet recursive() {
    return recursive;
  }
}
