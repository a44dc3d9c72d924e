package org.groundwork.rewrite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;

/** Finds the occurrences of variables. */
final class Variables implements Consumer<Term.Variable> {
  private final Map<String, Term.Variable> first = new LinkedHashMap<>();

  private Variables() {}

  @Override
  public void accept(Term.Variable variable) {
    first.putIfAbsent(variable.name(), variable);
  }

  /** The first occurrence of each variable, by name. */
  static Map<String, Term.Variable> of(List<Term> terms) {
    Variables found = new Variables();
    inTerms(terms, found);
    return found.first;
  }

  /** The variables of a literal, local ones included. */
  static Map<String, Term.Variable> of(Literal literal) {
    return ofLiterals(List.of(literal));
  }

  static Map<String, Term.Variable> ofLiterals(List<Literal> literals) {
    Variables found = new Variables();
    inLiterals(literals, found);
    return found.first;
  }

  /** The variables that occur outside every {@link Scope}. */
  static Map<String, Term.Variable> globalIn(Rule rule) {
    Variables found = new Variables();
    inTerms(Heads.globalTerms(rule.head()), found);
    for (Literal literal : rule.body()) {
      inTerms(Literals.globalTerms(literal), found);
    }
    return found.first;
  }

  static void inTerms(List<Term> terms, Consumer<Term.Variable> action) {
    for (Term term : terms) {
      term.forEachVariable(action);
    }
  }

  static void inLiterals(List<Literal> literals, Consumer<Term.Variable> action) {
    for (Literal literal : literals) {
      inTerms(Literals.globalTerms(literal), action);
      if (!Literals.isPlain(literal)) {
        inScopes(Scope.allOf(literal), action);
      }
    }
  }

  static void inHead(Head head, Consumer<Term.Variable> action) {
    inTerms(Heads.globalTerms(head), action);
    inScopes(Scope.allOf(head), action);
  }

  static void inScopes(List<Scope> scopes, Consumer<Term.Variable> action) {
    for (Scope scope : scopes) {
      scope.forEachVariable(action);
    }
  }

  /**
   * The variables whose values follow from that of the term: those in function terms, under a
   * minus, and in linear terms such as {@code 2*X+1}.
   */
  static void inPattern(Term term, Consumer<Term.Variable> action) {
    if (term instanceof Term.Function function) {
      for (Term argument : function.arguments()) {
        inPattern(argument, action);
      }
    } else if (isLinear(term)) {
      term.forEachVariable(action);
    }
  }

  private static boolean isLinear(Term term) {
    if (term instanceof Term.Unary unary) {
      return unary.operator() == Operator.NEGATE && isLinear(unary.operand());
    }
    if (term instanceof Term.Binary binary) {
      return (isInvertible(binary.operator(), binary.left()) && isLinear(binary.right()))
          || (isInvertible(binary.operator(), binary.right()) && isLinear(binary.left()));
    }
    return term instanceof Term.Variable;
  }

  private static boolean isInvertible(Operator operator, Term operand) {
    return operand instanceof Term.Numeral numeral
        && (operator == Operator.ADD
            || operator == Operator.SUBTRACT
            || (operator == Operator.MULTIPLY && numeral.value() != 0));
  }
}
