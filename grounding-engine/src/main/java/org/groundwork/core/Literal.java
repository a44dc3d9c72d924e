package org.groundwork.core;

import java.util.List;
import org.groundwork.syntax.Range;

/**
 * A member of a body or a condition. {@link Symbolic}, {@link Comparison} and {@link Interval} are
 * plain, and only they occur in conditions. The others have local variables, whose names occur
 * nowhere else in the rule.
 */
public sealed interface Literal {
  /** What the user wrote. Reports quote it. */
  Range range();

  /**
   * An atom with its sign. A positive one holds no arithmetic: rewriting moves that into equations,
   * which the planner may run before the atom, to probe an index, or solve after it.
   */
  record Symbolic(Sign sign, Atom atom, Range range) implements Literal {}

  /**
   * A test, or an equation that binds. No equation has function terms on both sides, or arithmetic
   * inside a function term.
   */
  record Comparison(Term left, Order order, Term right, Range range) implements Literal {}

  /** {@code variable = low..high}. */
  record Interval(Term.Variable variable, Term low, Term high, Range range) implements Literal {}

  /**
   * An aggregate. A positive one assigns when it has an equality guard whose term is a variable
   * that nothing else binds.
   *
   * @param guards all must hold; there may be none
   * @param countsLiterals whether the tuples were made up to stand for the literals of {@code {…}}
   */
  record Aggregate(
      Sign sign,
      Function function,
      List<Element> elements,
      List<Guard> guards,
      boolean countsLiterals,
      Range range)
      implements Literal {
    /** What is computed from the set of tuples. */
    public enum Function {
      COUNT,
      SUM,
      SUM_PLUS,
      MIN,
      MAX
    }

    /** Holds if the aggregate's value, on the left, stands in this order to the term. */
    public record Guard(Order order, Term term) {}
  }

  /**
   * Holds if, for each instance of the condition, some instance of one of the consequents holds. A
   * consequent is a conjunction of plain literals and may bind variables of its own.
   */
  record Conditional(List<List<Literal>> consequents, List<Literal> condition, Range range)
      implements Literal {}

  /** A theory atom in a body. */
  record Theory(Sign sign, TheoryAtom atom, Range range) implements Literal {}
}
