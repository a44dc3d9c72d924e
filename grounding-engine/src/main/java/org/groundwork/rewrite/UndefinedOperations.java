package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Drops what holds an operation that is undefined whatever its variables are, such as {@code X+n}
 * when {@code n} was given no value. gringo does so before it checks safety, so such a rule is not
 * an error even though nothing can bind {@code X}.
 */
final class UndefinedOperations {
  private final List<Diagnostic> diagnostics;

  UndefinedOperations(List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The rule without such scopes and choices, or null if it has no instance at all. */
  @Nullable Rule drop(Rule rule) {
    Head head = rule.head();
    if (head instanceof Head.Choice choice) {
      List<Head.Candidate> candidates = new ArrayList<>(choice.candidates());
      candidates.removeIf(candidate -> inTerms(candidate.atom().arguments()));
      head = new Head.Choice(candidates);
    }
    if (inTerms(Heads.globalTerms(head)) || inLiterals(rule.body())) {
      return null;
    }
    return Scope.change(new Rule(head, rule.body(), rule.origin(), rule.auxiliary()), this::drop);
  }

  private @Nullable Scope drop(Scope scope) {
    if (inTerms(scope.terms()) || inLiterals(scope.condition())) {
      return null;
    }
    List<List<Literal>> consequents = new ArrayList<>(scope.consequents());
    consequents.removeIf(this::inLiterals);
    return new Scope(scope.terms(), scope.condition(), consequents);
  }

  private boolean inLiterals(List<Literal> literals) {
    return literals.stream().anyMatch(literal -> inTerms(Literals.globalTerms(literal)));
  }

  private boolean inTerms(List<Term> terms) {
    for (Term term : terms) {
      if (inTerm(term)) {
        return true;
      }
    }
    return false;
  }

  private boolean inTerm(Term term) {
    if (term instanceof Term.Unary unary) {
      return inTerm(unary.operand()) || (isSymbol(unary.operand()) && report(unary.range()));
    }
    if (term instanceof Term.Binary binary) {
      // An operation on two integers is left over from folding only if it is undefined.
      boolean undefined =
          isSymbol(binary.left())
              || isSymbol(binary.right())
              || (binary.left() instanceof Term.Numeral && binary.right() instanceof Term.Numeral);
      return inTerm(binary.left())
          || inTerm(binary.right())
          || (undefined && report(binary.range()));
    }
    return term instanceof Term.Function function && inTerms(function.arguments());
  }

  private static boolean isSymbol(Term term) {
    return term instanceof Term.Function
        || term instanceof Term.Text
        || term instanceof Term.Extreme;
  }

  private boolean report(Range range) {
    String message = "operation undefined: " + range.text().replaceAll("\\s+", " ");
    diagnostics.add(
        new Diagnostic(Severity.INFO, "operation-undefined", range, message)
            .withHelp("If a name here stands for a number, give it one with #const or -c."));
    return true;
  }
}
