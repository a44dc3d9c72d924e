package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.analyse.Occurrence;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.Signature;

/**
 * Recovers {@code p(a,_)} from the auxiliary atom that stands for it. All such atoms share one
 * rule, which has lost the {@code a}, and would close cycles that the program does not have.
 */
final class ProjectedAtoms {
  private final Map<Signature, List<Rule>> definitions = new HashMap<>();

  ProjectedAtoms(Program program) {
    for (Rule rule : program.rules()) {
      for (Atom head : Occurrence.derivedBy(rule)) {
        if (program.auxiliaries().contains(head.predicate())) {
          definitions.computeIfAbsent(head.predicate(), unused -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  /** The atom that the user wrote, if this is a projection, and else the atom itself. */
  Atom original(Atom atom) {
    List<Rule> rules = definitions.getOrDefault(atom.predicate(), List.of());
    if (rules.size() != 1
        || rules.get(0).body().size() != 1
        || !(rules.get(0).body().get(0) instanceof Literal.Symbolic source)
        || source.sign() != Sign.POSITIVE) {
      return atom;
    }
    List<Term> parameters = Occurrence.derivedBy(rules.get(0)).get(0).arguments();
    Map<String, Term> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i) instanceof Term.Variable parameter) {
        values.put(parameter.name(), atom.arguments().get(i));
      }
    }
    return new Atom(source.atom().predicate(), substitute(source.atom().arguments(), values));
  }

  private static List<Term> substitute(List<Term> terms, Map<String, Term> values) {
    return terms.stream().map(term -> substitute(term, values)).toList();
  }

  private static Term substitute(Term term, Map<String, Term> values) {
    if (term instanceof Term.Variable variable) {
      // No variable of the reading rule has a name with a space.
      Term apart = new Term.Variable(" " + variable.name(), variable.range());
      return values.getOrDefault(variable.name(), apart);
    } else if (term instanceof Term.Function function) {
      return new Term.Function(
          function.name(), function.negated(), substitute(function.arguments(), values));
    }
    return term;
  }
}
