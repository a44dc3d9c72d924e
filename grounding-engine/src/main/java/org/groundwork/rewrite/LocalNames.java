package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;

/** Renames local variables, so that no two scopes of a rule share one. */
final class LocalNames {
  private LocalNames() {}

  static Rule separate(Rule rule, FreshVariables fresh) {
    if (Scope.allOf(rule).isEmpty()) {
      return rule;
    }
    Set<String> globals = Variables.globalIn(rule).keySet();
    return Scope.change(rule, scope -> rename(scope, globals, fresh.nextSuffix()));
  }

  private static Scope rename(Scope scope, Set<String> globals, String suffix) {
    UnaryOperator<Term> rename =
        term ->
            Terms.substitute(
                term,
                variable ->
                    globals.contains(variable.name())
                        ? variable
                        : new Term.Variable(variable.name() + suffix, variable.range()));
    List<List<Literal>> consequents = new ArrayList<>();
    for (List<Literal> consequent : scope.consequents()) {
      consequents.add(Literals.change(consequent, rename));
    }
    return new Scope(
        Terms.change(scope.terms(), rename),
        Literals.change(scope.condition(), rename),
        consequents);
  }
}
