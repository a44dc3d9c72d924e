package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/**
 * Replaces {@code p(X,_)} by {@code _some_p(X)}, defined once for each pattern. That gives {@code
 * _} its meaning under {@code not}, and elsewhere saves a ground rule for each of its values.
 */
final class Projections {
  private final Auxiliaries auxiliaries;
  private final List<Rule> definitions;
  private final Map<String, Signature> byPattern = new HashMap<>();

  /** The rules that define new predicates are added to {@code definitions}. */
  Projections(Auxiliaries auxiliaries, List<Rule> definitions) {
    this.auxiliaries = auxiliaries;
    this.definitions = definitions;
  }

  /**
   * A positive atom stays where recursion through it may not be monotone: in the conditions of a
   * disjunction and of a body that derives something. There the solver's check of minimality could
   * keep the new atom true without any of the atoms that it stands for.
   */
  Rule project(Rule rule) {
    Range origin = rule.origin();
    boolean choice = rule.head() instanceof Head.Choice;
    boolean derives = !Heads.candidates(rule.head()).isEmpty();
    List<Literal> body = project(rule.body(), Heads.globalTerms(rule.head()), true, origin);
    return Scope.change(
        new Rule(rule.head(), body, origin, rule.auxiliary()),
        scope -> project(scope, choice, origin),
        scope -> project(scope, !derives, origin));
  }

  private Scope project(Scope scope, boolean positives, Range origin) {
    List<List<Literal>> consequents = new ArrayList<>();
    for (List<Literal> consequent : scope.consequents()) {
      consequents.add(project(consequent, List.of(), true, origin));
    }
    List<Literal> condition = project(scope.condition(), scope.terms(), positives, origin);
    return new Scope(scope.terms(), condition, consequents);
  }

  /** Projects the atoms of a conjunction, but for those whose {@code _} is among the results. */
  private List<Literal> project(
      List<Literal> conjunction, List<Term> results, boolean positives, Range origin) {
    Set<String> kept = Variables.of(results).keySet();
    boolean joins = positives && nonArithmetic(conjunction) > 1;
    List<Literal> projected = new ArrayList<>(conjunction.size());
    for (Literal literal : conjunction) {
      if (literal instanceof Literal.Symbolic symbolic
          && (symbolic.sign() != Sign.POSITIVE || joins)
          && hasWildcard(symbolic.atom().arguments(), kept)) {
        Atom atom = project(symbolic, origin);
        projected.add(new Literal.Symbolic(symbolic.sign(), atom, literal.range()));
      } else {
        projected.add(literal);
      }
    }
    return projected;
  }

  /** Projecting an atom that has only arithmetic beside it would add rules and save none. */
  private static int nonArithmetic(List<Literal> conjunction) {
    int count = 0;
    for (Literal literal : conjunction) {
      count += literal instanceof Literal.Comparison || literal instanceof Literal.Interval ? 0 : 1;
    }
    return count;
  }

  private Atom project(Literal.Symbolic literal, Range origin) {
    Pattern pattern = new Pattern(literal.range());
    Signature source = literal.atom().predicate();
    Atom general = new Atom(source, Terms.change(literal.atom().arguments(), pattern::generalise));
    String key = Printer.print(general);
    Signature predicate = byPattern.get(key);
    if (predicate == null) {
      predicate = auxiliaries.predicate("some_" + source.name(), pattern.arguments.size());
      byPattern.put(key, predicate);
      List<Literal> body = List.of(Literals.positive(general, literal.range()));
      definitions.add(
          new Rule(Heads.of(new Atom(predicate, pattern.parameters)), body, origin, true));
    }
    return new Atom(predicate, pattern.arguments);
  }

  /** Whether a {@code _} that is not to be kept stands among the terms, outside arithmetic. */
  static boolean hasWildcard(List<Term> terms, Set<String> kept) {
    for (Term term : terms) {
      if (term instanceof Term.Function function
          ? hasWildcard(function.arguments(), kept)
          : isWildcard(term) && !kept.contains(((Term.Variable) term).name())) {
        return true;
      }
    }
    return false;
  }

  /** The terms with a string in the place of each {@code _} that stands outside arithmetic. */
  static List<Term> withoutWildcards(List<Term> terms) {
    return hasWildcard(terms, Set.of())
        ? Terms.change(terms, Projections::withoutWildcards)
        : terms;
  }

  private static Term withoutWildcards(Term term) {
    if (term instanceof Term.Function function) {
      return Terms.changeArguments(function, Projections::withoutWildcards);
    }
    return isWildcard(term) ? new Term.Text("_") : term;
  }

  private static boolean isValue(Term term) {
    if (term instanceof Term.Function function) {
      for (Term argument : function.arguments()) {
        if (!isValue(argument)) {
          return false;
        }
      }
    }
    return !Terms.isOpen(term);
  }

  private static boolean isWildcard(Term term) {
    return term instanceof Term.Variable variable && FreshVariables.isAnonymous(variable);
  }

  /**
   * The shape of an atom, with a parameter for each largest term that has no wildcard and may vary.
   */
  private static final class Pattern {
    private final FreshVariables fresh = new FreshVariables();
    private final List<Term> parameters = new ArrayList<>();
    private final List<Term> arguments = new ArrayList<>();
    private final Range range;

    Pattern(Range range) {
      this.range = range;
    }

    Term generalise(Term term) {
      if (isWildcard(term)) {
        return fresh.anonymous(range);
      }
      if (term instanceof Term.Function function && hasWildcard(function.arguments(), Set.of())) {
        return Terms.changeArguments(function, this::generalise);
      }
      if (isValue(term)) {
        return term;
      }
      Term parameter = fresh.next(range);
      parameters.add(parameter);
      arguments.add(term);
      return parameter;
    }
  }
}
