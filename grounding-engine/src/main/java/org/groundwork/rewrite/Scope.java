package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.groundwork.core.Atom;
import org.groundwork.core.Element;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;
import org.groundwork.core.TheoryAtom;
import org.jspecify.annotations.Nullable;

/**
 * One view of everything that can have local variables: an element, a head atom under a condition,
 * or a conditional literal.
 *
 * @param terms the element's tuple or the head atom's arguments
 * @param consequents those of a conditional literal, and otherwise none
 */
record Scope(List<Term> terms, List<Literal> condition, List<List<Literal>> consequents) {
  /** Gives what is to stand in place of a scope, or null to remove it. */
  interface Change extends Function<Scope, @Nullable Scope> {}

  void forEachVariable(Consumer<Term.Variable> action) {
    Variables.inTerms(terms, action);
    Variables.inLiterals(condition, action);
    for (List<Literal> consequent : consequents) {
      Variables.inLiterals(consequent, action);
    }
  }

  /** The scopes of a rule, those of the head first. */
  static List<Scope> allOf(Rule rule) {
    List<Scope> scopes = allOf(rule.head());
    for (Literal literal : rule.body()) {
      if (!Literals.isPlain(literal)) {
        scopes.addAll(allOf(literal));
      }
    }
    return scopes;
  }

  static List<Scope> allOf(Head head) {
    List<Scope> scopes = new ArrayList<>();
    if (head instanceof Head.Theory theory) {
      addAll(theory.atom().elements(), scopes);
    }
    for (Head.Candidate candidate : Heads.candidates(head)) {
      if (!candidate.condition().isEmpty()) {
        scopes.add(of(candidate));
      }
    }
    return scopes;
  }

  static List<Scope> allOf(Literal literal) {
    List<Scope> scopes = new ArrayList<>();
    if (literal instanceof Literal.Aggregate aggregate) {
      addAll(aggregate.elements(), scopes);
    } else if (literal instanceof Literal.Theory theory) {
      addAll(theory.atom().elements(), scopes);
    } else if (literal instanceof Literal.Conditional conditional) {
      scopes.add(of(conditional));
    }
    return scopes;
  }

  /** The rule with each of its scopes changed. */
  static Rule change(Rule rule, Change change) {
    return change(rule, change, change);
  }

  static Rule change(Rule rule, Change inHead, Change inBody) {
    Head head = change(rule.head(), inHead);
    List<Literal> body = new ArrayList<>(rule.body().size());
    for (Literal literal : rule.body()) {
      Literal changed = change(literal, inBody);
      if (changed != null) {
        body.add(changed);
      }
    }
    return new Rule(head, body, rule.origin(), rule.auxiliary());
  }

  private static Head change(Head head, Change change) {
    if (head instanceof Head.Disjunction disjunction) {
      return new Head.Disjunction(changeCandidates(disjunction.candidates(), change));
    }
    if (head instanceof Head.Choice choice) {
      return new Head.Choice(changeCandidates(choice.candidates(), change));
    }
    if (head instanceof Head.Theory theory) {
      return new Head.Theory(change(theory.atom(), change), theory.directive());
    }
    return head;
  }

  private static @Nullable Literal change(Literal literal, Change change) {
    if (literal instanceof Literal.Aggregate aggregate) {
      return new Literal.Aggregate(
          aggregate.sign(),
          aggregate.function(),
          changeElements(aggregate.elements(), change),
          aggregate.guards(),
          aggregate.countsLiterals(),
          aggregate.range());
    }
    if (literal instanceof Literal.Theory theory) {
      return new Literal.Theory(theory.sign(), change(theory.atom(), change), theory.range());
    }
    if (literal instanceof Literal.Conditional conditional) {
      Scope scope = change.apply(of(conditional));
      return scope == null
          ? null
          : new Literal.Conditional(scope.consequents, scope.condition, conditional.range());
    }
    return literal;
  }

  private static TheoryAtom change(TheoryAtom atom, Change change) {
    return new TheoryAtom(atom.name(), changeElements(atom.elements(), change), atom.guard());
  }

  private static List<Element> changeElements(List<Element> elements, Change change) {
    List<Element> changed = new ArrayList<>(elements.size());
    for (Element element : elements) {
      Scope scope = change.apply(of(element));
      if (scope != null) {
        changed.add(new Element(scope.terms, scope.condition));
      }
    }
    return changed;
  }

  private static List<Head.Candidate> changeCandidates(
      List<Head.Candidate> candidates, Change change) {
    List<Head.Candidate> changed = new ArrayList<>(candidates.size());
    for (Head.Candidate candidate : candidates) {
      if (candidate.condition().isEmpty()) {
        changed.add(candidate);
        continue;
      }
      Scope scope = change.apply(of(candidate));
      if (scope != null) {
        Atom atom = new Atom(candidate.atom().predicate(), scope.terms);
        changed.add(new Head.Candidate(atom, scope.condition));
      }
    }
    return changed;
  }

  private static void addAll(List<Element> elements, List<Scope> scopes) {
    for (Element element : elements) {
      scopes.add(of(element));
    }
  }

  private static Scope of(Element element) {
    return new Scope(element.tuple(), element.condition(), List.of());
  }

  private static Scope of(Head.Candidate candidate) {
    return new Scope(candidate.atom().arguments(), candidate.condition(), List.of());
  }

  private static Scope of(Literal.Conditional conditional) {
    return new Scope(List.of(), conditional.condition(), conditional.consequents());
  }
}
