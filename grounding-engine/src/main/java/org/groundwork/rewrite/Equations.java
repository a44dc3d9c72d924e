package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/**
 * Brings conjunctions into the form that the planner reads. Arithmetic leaves positive atoms and
 * matched function terms for equations of its own, equations between function terms are taken
 * apart, and comparisons of two integers are decided.
 */
final class Equations {
  private final FreshVariables fresh;

  Equations(FreshVariables fresh) {
    this.fresh = fresh;
  }

  /** The rule in normal form, or null if its body is false or it chooses among nothing. */
  @Nullable Rule normalise(Rule rule) {
    List<Literal> body = normalise(rule.body());
    if (body == null) {
      return null;
    }
    Rule normal =
        Scope.change(new Rule(rule.head(), body, rule.origin(), rule.auxiliary()), this::normalise);
    return normal.head() instanceof Head.Choice choice && choice.candidates().isEmpty()
        ? null
        : normal;
  }

  private @Nullable Scope normalise(Scope scope) {
    List<Literal> condition = normalise(scope.condition());
    if (condition == null) {
      return null;
    }
    List<List<Literal>> consequents = new ArrayList<>();
    for (List<Literal> consequent : scope.consequents()) {
      List<Literal> normal = normalise(consequent);
      if (normal != null && normal.isEmpty()) {
        return null;
      }
      if (normal != null) {
        consequents.add(normal);
      }
    }
    return new Scope(scope.terms(), condition, consequents);
  }

  private @Nullable List<Literal> normalise(List<Literal> conjunction) {
    List<Literal> normal = new ArrayList<>(conjunction.size());
    for (Literal literal : conjunction) {
      if (literal instanceof Literal.Symbolic symbolic && symbolic.sign() == Sign.POSITIVE) {
        addWithoutArithmetic(literal, normal);
      } else if (!(literal instanceof Literal.Comparison comparison)) {
        normal.add(literal);
      } else if (!add(comparison, normal)) {
        return null;
      }
    }
    return normal;
  }

  private void addWithoutArithmetic(Literal atom, List<Literal> normal) {
    List<Literal> equations = new ArrayList<>();
    normal.add(
        Literals.change(
            atom, term -> Terms.withoutArithmetic(term, fresh, atom.range(), equations)));
    normal.addAll(equations);
  }

  /** Adds what the comparison comes to, and tells whether it can hold. */
  private boolean add(Literal.Comparison comparison, List<Literal> normal) {
    if (comparison.order() == Order.EQUAL) {
      return addEquation(comparison.left(), comparison.right(), comparison.range(), normal);
    }
    if (comparison.left() instanceof Term.Numeral left
        && comparison.right() instanceof Term.Numeral right) {
      return comparison.order().holds(Integer.compare(left.value(), right.value()));
    }
    normal.add(comparison);
    return true;
  }

  private boolean addEquation(Term left, Term right, Range range, List<Literal> normal) {
    if (left instanceof Term.Numeral first && right instanceof Term.Numeral second) {
      return first.value() == second.value();
    }
    if (left instanceof Term.Function first && right instanceof Term.Function second) {
      boolean possible = Terms.sameSymbol(first, second);
      for (int i = 0; possible && i < first.arguments().size(); i++) {
        possible = addEquation(first.arguments().get(i), second.arguments().get(i), range, normal);
      }
      return possible;
    }
    Literal equation =
        Literals.equation(side(left, range, normal), side(right, range, normal), range);
    normal.add(equation);
    return true;
  }

  private Term side(Term term, Range range, List<Literal> normal) {
    return term instanceof Term.Function
        ? Terms.withoutArithmetic(term, fresh, range, normal)
        : term;
  }
}
