package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** Rebuilds terms. */
final class Terms {
  private Terms() {}

  /** The term that is written like the atom. */
  static Term of(Atom atom) {
    Signature predicate = atom.predicate();
    return new Term.Function(predicate.name(), predicate.negated(), atom.arguments());
  }

  static List<Term> change(List<Term> terms, UnaryOperator<Term> change) {
    List<Term> changed = new ArrayList<>(terms.size());
    for (Term term : terms) {
      changed.add(change.apply(term));
    }
    return changed;
  }

  static Term changeArguments(Term.Function function, UnaryOperator<Term> change) {
    return function.arguments().isEmpty()
        ? function
        : new Term.Function(
            function.name(), function.negated(), change(function.arguments(), change));
  }

  /** The term with each variable replaced by what {@code value} gives for it. */
  static Term substitute(Term term, Function<Term.Variable, Term> value) {
    if (term instanceof Term.Variable variable) {
      return value.apply(variable);
    }
    if (term instanceof Term.Function function) {
      return changeArguments(function, argument -> substitute(argument, value));
    }
    if (term instanceof Term.Unary unary) {
      return new Term.Unary(unary.operator(), substitute(unary.operand(), value), unary.range());
    }
    if (term instanceof Term.Binary binary) {
      return new Term.Binary(
          binary.operator(),
          substitute(binary.left(), value),
          substitute(binary.right(), value),
          binary.range());
    }
    return term;
  }

  /** The term with a new variable for each operation, whose equation is added to the literals. */
  static Term withoutArithmetic(
      Term term, FreshVariables fresh, Range range, List<Literal> literals) {
    if (term instanceof Term.Function function) {
      return changeArguments(function, part -> withoutArithmetic(part, fresh, range, literals));
    }
    if (term instanceof Term.Unary || term instanceof Term.Binary) {
      Term.Variable value = fresh.next(range);
      literals.add(Literals.equation(value, term, range));
      return value;
    }
    return term;
  }

  /** Whether two terms have the same name, sign and number of arguments. */
  static boolean sameSymbol(Term.Function first, Term.Function second) {
    return first.name().equals(second.name())
        && first.negated() == second.negated()
        && first.arguments().size() == second.arguments().size();
  }

  /** Whether the term's outermost symbol is known only during grounding. */
  static boolean isOpen(Term term) {
    return term instanceof Term.Variable
        || term instanceof Term.Unary
        || term instanceof Term.Binary;
  }
}
