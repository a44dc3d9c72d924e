package org.groundwork.analyse;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Element;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;

/**
 * An atom that a rule reads, at any depth of its body or of the conditions in its head.
 *
 * @param positive whether it can support the head: no {@code not} stands over it
 */
public record Occurrence(Literal.Symbolic literal, boolean positive) {
  /** The atoms that the rule reads. */
  public static List<Occurrence> readBy(Rule rule) {
    List<Occurrence> found = new ArrayList<>();
    collect(rule.body(), true, found);
    for (Head.Candidate candidate : candidates(rule.head())) {
      collect(candidate.condition(), true, found);
    }
    if (rule.head() instanceof Head.Theory theory) {
      collectElements(theory.atom().elements(), false, found);
    }
    return found;
  }

  /** The atoms that the rule may derive. */
  public static List<Atom> derivedBy(Rule rule) {
    List<Atom> atoms = new ArrayList<>();
    for (Head.Candidate candidate : candidates(rule.head())) {
      atoms.add(candidate.atom());
    }
    return atoms;
  }

  /** The atoms of a head with their conditions; none for a constraint and most directives. */
  public static List<Head.Candidate> candidates(Head head) {
    if (head instanceof Head.Disjunction disjunction) {
      return disjunction.candidates();
    } else if (head instanceof Head.Choice choice) {
      return choice.candidates();
    } else if (head instanceof Head.Domain domain) {
      return List.of(new Head.Candidate(domain.atom(), List.of()));
    } else if (head instanceof Head.External external) {
      return List.of(new Head.Candidate(external.atom(), List.of()));
    }
    return List.of();
  }

  private static void collect(List<Literal> literals, boolean positive, List<Occurrence> found) {
    for (Literal literal : literals) {
      if (literal instanceof Literal.Symbolic symbolic) {
        found.add(new Occurrence(symbolic, positive && symbolic.sign() == Sign.POSITIVE));
      } else if (literal instanceof Literal.Aggregate aggregate) {
        collectElements(aggregate.elements(), aggregate.sign() == Sign.POSITIVE, found);
      } else if (literal instanceof Literal.Theory theory) {
        collectElements(theory.atom().elements(), false, found);
      } else if (literal instanceof Literal.Conditional conditional) {
        collect(conditional.condition(), true, found);
        for (List<Literal> consequent : conditional.consequents()) {
          collect(consequent, true, found);
        }
      }
    }
  }

  private static void collectElements(
      List<Element> elements, boolean positive, List<Occurrence> found) {
    for (Element element : elements) {
      collect(element.condition(), positive, found);
    }
  }
}
