package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Term;

/** Builds heads and takes them apart. */
final class Heads {
  /** The head of a constraint. */
  static final Head NONE = new Head.Disjunction(List.of());

  private Heads() {}

  /** The head of a normal rule. */
  static Head of(Atom atom) {
    return new Head.Disjunction(List.of(new Head.Candidate(atom, List.of())));
  }

  /** The atoms of a disjunction or a choice. Other heads have none. */
  static List<Head.Candidate> candidates(Head head) {
    if (head instanceof Head.Disjunction disjunction) {
      return disjunction.candidates();
    }
    return head instanceof Head.Choice choice ? choice.candidates() : List.of();
  }

  /** The terms that stand outside every {@link Scope}. */
  static List<Term> globalTerms(Head head) {
    List<Term> terms = new ArrayList<>();
    for (Head.Candidate candidate : candidates(head)) {
      if (candidate.condition().isEmpty()) {
        terms.addAll(candidate.atom().arguments());
      }
    }
    if (head instanceof Head.Domain domain) {
      terms.addAll(domain.atom().arguments());
    } else if (head instanceof Head.External external) {
      terms.addAll(external.atom().arguments());
      terms.add(external.value());
    } else if (head instanceof Head.Minimize minimize) {
      terms.add(minimize.weight());
      terms.add(minimize.priority());
      terms.addAll(minimize.terms());
    } else if (head instanceof Head.Show show) {
      terms.add(show.term());
    } else if (head instanceof Head.Heuristic heuristic) {
      terms.addAll(heuristic.atom().arguments());
      terms.addAll(List.of(heuristic.bias(), heuristic.priority(), heuristic.modifier()));
    } else if (head instanceof Head.Project project) {
      terms.addAll(project.atom().arguments());
    } else if (head instanceof Head.Edge edge) {
      terms.addAll(List.of(edge.from(), edge.to()));
    } else if (head instanceof Head.Theory theory) {
      terms.addAll(Literals.globalTerms(theory.atom()));
    }
    return terms;
  }
}
