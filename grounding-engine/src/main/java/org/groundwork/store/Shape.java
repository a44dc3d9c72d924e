package org.groundwork.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The function symbols and repeated variables of an atom. The rows that fit it form a flat table of
 * their own, so that {@code holds(at(X,Y),T)} is joined and indexed just as {@code p(X,Y,T)} is.
 */
public final class Shape {
  private static final int LEAF = -1;
  private static final int REPEAT = -2;

  /** In prefix order: LEAF; REPEAT and the earlier leaf; or an arity and a name. */
  private final IntArrayList code = new IntArrayList();

  private int leaves;
  private boolean factsOnly;

  /** Adds a position that takes any term. */
  public void addLeaf() {
    code.add(LEAF);
    leaves++;
  }

  /** Adds a position that must equal an earlier leaf. */
  public void addRepeat(int leaf) {
    code.add(REPEAT);
    code.add(leaf);
  }

  /** Adds a function term, whose arguments are the next positions. */
  public void addFunction(int name, int arity) {
    code.add(arity);
    code.add(name);
  }

  /** Lets only facts fit. The relation must be complete when such a table is first read. */
  public void requireFacts() {
    factsOnly = true;
  }

  int leaves() {
    return leaves;
  }

  boolean isPlain() {
    return !factsOnly && leaves == code.size();
  }

  /** Room enough for the stack of {@link #match}. */
  int[] newStack() {
    return new int[code.size()];
  }

  /** Whether the row fits; if so, its leaves are put into {@code found}. */
  boolean match(Relation relation, int row, int[] stack, int[] found) {
    if (factsOnly && !relation.isFact(row)) {
      return false;
    }
    Terms terms = relation.terms();
    int column = 0;
    int depth = 0;
    int leaf = 0;
    int at = 0;
    while (at < code.size()) {
      int term = depth > 0 ? stack[--depth] : relation.rows().get(row, column++);
      int operation = code.getInt(at++);
      if (operation == LEAF) {
        found[leaf++] = term;
      } else if (operation == REPEAT) {
        if (found[code.getInt(at++)] != term) {
          return false;
        }
      } else if (terms.isFunction(term, code.getInt(at++), operation)) {
        for (int i = operation - 1; i >= 0; i--) {
          stack[depth++] = terms.argument(term, i);
        }
      } else {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape that && factsOnly == that.factsOnly && code.equals(that.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }
}
