package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.core.TheoryAtom;
import org.groundwork.syntax.Range;

/** Builds literals and takes them apart. */
final class Literals {
  private Literals() {}

  static Literal positive(Atom atom, Range range) {
    return new Literal.Symbolic(Sign.POSITIVE, atom, range);
  }

  static Literal equation(Term left, Term right, Range range) {
    return new Literal.Comparison(left, Order.EQUAL, right, range);
  }

  /** {@code #true} or {@code #false}, as a comparison that {@link Equations} later removes. */
  static Literal truth(boolean value, Range range) {
    Term zero = new Term.Numeral(0);
    return new Literal.Comparison(zero, value ? Order.EQUAL : Order.NOT_EQUAL, zero, range);
  }

  static boolean isPlain(Literal literal) {
    return literal instanceof Literal.Symbolic
        || literal instanceof Literal.Comparison
        || literal instanceof Literal.Interval;
  }

  static boolean arePlain(List<Literal> literals) {
    for (Literal literal : literals) {
      if (!isPlain(literal)) {
        return false;
      }
    }
    return true;
  }

  static List<Literal> concat(List<Literal> first, List<Literal> second) {
    List<Literal> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** The terms that stand outside every {@link Scope}. */
  static List<Term> globalTerms(Literal literal) {
    if (literal instanceof Literal.Symbolic symbolic) {
      return symbolic.atom().arguments();
    }
    if (literal instanceof Literal.Comparison comparison) {
      return List.of(comparison.left(), comparison.right());
    }
    if (literal instanceof Literal.Interval interval) {
      return List.of(interval.variable(), interval.low(), interval.high());
    }
    if (literal instanceof Literal.Theory theory) {
      return globalTerms(theory.atom());
    }
    List<Term> terms = new ArrayList<>();
    if (literal instanceof Literal.Aggregate aggregate) {
      for (Literal.Aggregate.Guard guard : aggregate.guards()) {
        terms.add(guard.term());
      }
    }
    return terms;
  }

  static List<Term> globalTerms(TheoryAtom atom) {
    TheoryAtom.Guard guard = atom.guard();
    return guard == null ? List.of(atom.name()) : List.of(atom.name(), guard.term());
  }

  /** Plain literals with each of their terms changed. A variable must stay a variable. */
  static List<Literal> change(List<Literal> literals, UnaryOperator<Term> change) {
    List<Literal> changed = new ArrayList<>(literals.size());
    for (Literal literal : literals) {
      changed.add(change(literal, change));
    }
    return changed;
  }

  /** A plain literal with each of its terms changed. */
  static Literal change(Literal literal, UnaryOperator<Term> change) {
    List<Term> terms = Terms.change(globalTerms(literal), change);
    if (literal instanceof Literal.Symbolic symbolic) {
      Atom atom = new Atom(symbolic.atom().predicate(), terms);
      return new Literal.Symbolic(symbolic.sign(), atom, literal.range());
    }
    if (literal instanceof Literal.Comparison comparison) {
      return new Literal.Comparison(
          terms.get(0), comparison.order(), terms.get(1), literal.range());
    }
    return new Literal.Interval(
        (Term.Variable) terms.get(0), terms.get(1), terms.get(2), literal.range());
  }
}
