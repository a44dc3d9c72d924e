package org.groundwork.plan;

import java.util.List;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.store.Relation;
import org.groundwork.store.Rows;
import org.groundwork.store.Table;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/**
 * One relation between slots that a match must satisfy. A slot holds a variable, a constant or an
 * intermediate result. Goals have no direction: the planner decides which slots each one binds.
 */
public sealed interface Goal {
  int[] slots();

  /**
   * An atom, with a slot for each column of its table.
   *
   * @param row the slot that receives the table's row, or {@link Rows#ABSENT}
   * @param variables the variable in each column, or null
   * @param open whether instances may still be derived while the rule runs
   * @param kept whether it stays in the ground rule even as a fact
   */
  record Match(
      int[] slots,
      int row,
      Table table,
      Constants constants,
      @Nullable String[] variables,
      Literal.Symbolic literal,
      boolean open,
      boolean kept)
      implements Goal {
    public Relation relation() {
      return table.relation();
    }

    /** Whether it is positive, and more of its atoms may yet be derived. */
    public boolean isRecursive() {
      return open && isPositive();
    }

    /** Whether it is negated, and more of its atoms may yet be derived. */
    public boolean isOpenNegation() {
      return open && !isPositive();
    }

    public boolean isPositive() {
      return literal.sign() == Sign.POSITIVE;
    }
  }

  /** The columns of an atom that hold constants, and those. */
  record Constants(int[] columns, int[] terms) {}

  /** Compares the first half of the slots with the second, as tuples. Most have two slots. */
  record Compare(int[] slots, Order order) implements Goal {}

  /**
   * The slots are the result and the operands.
   *
   * @param solvable for each operand, whether the result and the other operand determine it
   */
  record Arithmetic(int[] slots, Operator operator, boolean[] solvable, Range range)
      implements Goal {}

  /** The slots are a function term and its arguments. */
  record Structure(int[] slots, int name) implements Goal {}

  /**
   * The slots are an integer and its bounds.
   *
   * @param width the number of integers, or -1 unless both bounds are constant
   */
  record Span(int[] slots, long width, Range range) implements Goal {}

  /** Holds only the first time that a task meets these values. */
  record Distinct(int[] slots) implements Goal {}

  /**
   * An aggregate, a conditional literal or a theory atom.
   *
   * @param slots its guards, or a theory atom's name and guard; then its global variables
   * @param parts its elements, or a conditional literal's condition and then its consequents
   * @param result the slot that is 0 if it holds for certain
   */
  record Nested(int[] slots, int result, Literal literal, List<Query> parts) implements Goal {
    public boolean isRecursive() {
      for (Query part : parts) {
        if (part.isRecursive()) {
          return true;
        }
      }
      return false;
    }
  }
}
