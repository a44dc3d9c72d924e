package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;

/**
 * Turns {@code w(E), E = g(A,B)} into {@code w(g(A,B))}, so that the planner sees which variables
 * the atom joins on. The equation stays only if {@code E} is used elsewhere.
 */
final class Patterns {
  private Patterns() {}

  static Rule inline(Rule rule) {
    List<Literal> body = inline(rule.body(), Set.of(), uses -> Variables.inHead(rule.head(), uses));
    Rule inlined = new Rule(rule.head(), body, rule.origin(), rule.auxiliary());
    if (Scope.allOf(inlined).isEmpty()) {
      return inlined;
    }
    Set<String> globals = Variables.globalIn(inlined).keySet();
    return Scope.change(inlined, scope -> inline(scope, globals));
  }

  private static Scope inline(Scope scope, Set<String> globals) {
    Scope rest = new Scope(scope.terms(), List.of(), scope.consequents());
    return new Scope(
        scope.terms(),
        inline(scope.condition(), globals, rest::forEachVariable),
        scope.consequents());
  }

  /**
   * Inlines the patterns of one conjunction.
   *
   * @param given the variables that have their values from outside
   * @param otherUses passes on the variables of whatever the conjunction serves
   */
  private static List<Literal> inline(
      List<Literal> conjunction, Set<String> given, Consumer<Consumer<Term.Variable>> otherUses) {
    Map<String, Term> patterns = new HashMap<>();
    Map<Integer, String> equations = new HashMap<>();
    for (int i = 0; i < conjunction.size(); i++) {
      if (conjunction.get(i) instanceof Literal.Comparison equation
          && equation.order() == Order.EQUAL) {
        boolean patternFirst = equation.left() instanceof Term.Function;
        Term pattern = patternFirst ? equation.left() : equation.right();
        if (pattern instanceof Term.Function
            && (patternFirst ? equation.right() : equation.left()) instanceof Term.Variable variable
            && !given.contains(variable.name())
            && patterns.putIfAbsent(variable.name(), pattern) == null) {
          equations.put(i, variable.name());
        }
      }
    }
    if (patterns.isEmpty()) {
      return conjunction;
    }
    List<Literal> substituted = substitute(conjunction, patterns);
    Map<String, Integer> uses = new HashMap<>();
    Consumer<Term.Variable> count = variable -> uses.merge(variable.name(), 1, Integer::sum);
    Variables.inLiterals(substituted, count);
    otherUses.accept(count);
    List<Literal> kept = new ArrayList<>();
    for (int i = 0; i < substituted.size(); i++) {
      if (!equations.containsKey(i) || uses.getOrDefault(equations.get(i), 0) > 1) {
        kept.add(substituted.get(i));
      }
    }
    return kept;
  }

  private static List<Literal> substitute(List<Literal> conjunction, Map<String, Term> patterns) {
    List<Literal> substituted = new ArrayList<>();
    for (Literal literal : conjunction) {
      substituted.add(
          literal instanceof Literal.Symbolic symbolic && symbolic.sign() == Sign.POSITIVE
              ? Literals.change(
                  literal,
                  term -> Terms.substitute(term, old -> patterns.getOrDefault(old.name(), old)))
              : literal);
    }
    return substituted;
  }
}
