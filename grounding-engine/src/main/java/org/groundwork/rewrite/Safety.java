package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;

/** Finds the variables that nothing gives a value, by gringo's rules. */
final class Safety {
  /**
   * An unsafe variable.
   *
   * @param context the literals that might have bound it
   * @param bindings what they do bind
   * @param local whether these are a condition, and not the body
   */
  record Unbound(Term.Variable variable, List<Literal> context, Bindings bindings, boolean local) {}

  private Safety() {}

  static List<Unbound> check(Rule rule) {
    Map<String, Term.Variable> globals = Variables.globalIn(rule);
    Bindings bindings = new Bindings().add(rule.body());
    bindings.addAssignments(rule.body(), globals.keySet());
    List<Unbound> unbound = new ArrayList<>();
    collect(Heads.globalTerms(rule.head()), rule.body(), bindings, false, unbound);
    for (Scope scope : Scope.allOf(rule)) {
      Bindings inScope = new Bindings(globals::containsKey).add(scope.condition());
      collect(scope.terms(), scope.condition(), inScope, true, unbound);
      for (List<Literal> consequent : scope.consequents()) {
        collect(List.of(), consequent, new Bindings(inScope::binds).add(consequent), true, unbound);
      }
    }
    return unbound;
  }

  private static void collect(
      List<Term> results,
      List<Literal> context,
      Bindings bindings,
      boolean local,
      List<Unbound> unbound) {
    List<Term> needed = new ArrayList<>(results);
    for (Literal literal : context) {
      List<Term> terms = Literals.globalTerms(literal);
      boolean projected = literal instanceof Literal.Symbolic atom && atom.sign() != Sign.POSITIVE;
      needed.addAll(projected ? Projections.withoutWildcards(terms) : terms);
    }
    for (Term.Variable variable : Variables.of(needed).values()) {
      if (!bindings.binds(variable.name())) {
        unbound.add(new Unbound(variable, context, bindings, local));
      }
    }
  }
}
