package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Range;

/**
 * Lets the atom of a {@code #heuristic} bind what its body does not. The atom itself must stay out
 * of the body, which is the condition of the hint, so a domain of the possible atoms stands in.
 */
final class Heuristics {
  private Heuristics() {}

  static List<Rule> bind(List<Rule> rules, Range atom, Auxiliaries auxiliaries) {
    List<Rule> bound = new ArrayList<>(rules.size());
    for (Rule rule : rules) {
      if (!(rule.head() instanceof Head.Heuristic heuristic) || Safety.check(rule).isEmpty()) {
        bound.add(rule);
        continue;
      }
      Range origin = rule.origin();
      Atom any = new FreshVariables().mostGeneral(heuristic.atom().predicate(), origin);
      Atom domain = auxiliaries.atom("possible", any.arguments());
      List<Literal> definition = List.of(Literals.positive(any, origin));
      bound.add(new Rule(new Head.Domain(domain), definition, origin, true));
      Atom possible = new Atom(domain.predicate(), heuristic.atom().arguments());
      List<Literal> body = new ArrayList<>(rule.body());
      body.add(Literals.positive(possible, atom));
      bound.add(new Rule(heuristic, body, origin, rule.auxiliary()));
    }
    return bound;
  }
}
