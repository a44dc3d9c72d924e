package org.groundwork.core;

import java.util.List;
import java.util.function.Consumer;
import org.groundwork.syntax.Range;

/** A term with no pool, interval, anonymous variable or defined constant in it. */
public sealed interface Term {
  /** A 32-bit integer. */
  record Numeral(int value) implements Term {}

  /** A string, with its escapes resolved. */
  record Text(String value) implements Term {}

  /** The least and the greatest term. */
  enum Extreme implements Term {
    INFIMUM,
    SUPREMUM
  }

  /**
   * A variable, identified within its rule by its name. A variable that rewriting made up starts
   * with {@code #}; a local one that it renamed apart is the user's name, {@code #} and a suffix.
   */
  record Variable(String name, Range range) implements Term {}

  /**
   * A symbolic constant (no arguments), a function term, or a tuple (the empty name). In a theory
   * atom the name may also be an operator, {@link #THEORY_LIST} or {@link #THEORY_SET}.
   */
  record Function(String name, boolean negated, List<Term> arguments) implements Term {
    public static final String THEORY_LIST = "[";
    public static final String THEORY_SET = "{";
  }

  /** An operation on one term. The minus of a function term is a negated {@link Function}. */
  record Unary(Operator operator, Term operand, Range range) implements Term {}

  /** An operation on two terms. */
  record Binary(Operator operator, Term left, Term right, Range range) implements Term {}

  /** Passes each occurrence of a variable to {@code action}, from left to right. */
  default void forEachVariable(Consumer<Variable> action) {
    if (this instanceof Variable variable) {
      action.accept(variable);
    } else if (this instanceof Function function) {
      for (Term argument : function.arguments()) {
        argument.forEachVariable(action);
      }
    } else if (this instanceof Unary unary) {
      unary.operand().forEachVariable(action);
    } else if (this instanceof Binary binary) {
      binary.left().forEachVariable(action);
      binary.right().forEachVariable(action);
    }
  }
}
