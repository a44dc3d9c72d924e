package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/** Forbids {@code p(X)} together with {@code -p(X)}, wherever both predicates may be derived. */
final class StrongNegation {
  private StrongNegation() {}

  /** The constraints. One for a predicate that only facts derive is placed at the first facts. */
  static List<Rule> constraints(
      List<Rule> rules, Set<Signature> factPredicates, List<Range> facts) {
    Map<Signature, Range> derived = new HashMap<>();
    for (Rule rule : rules) {
      for (Head.Candidate candidate : Heads.candidates(rule.head())) {
        derived.putIfAbsent(candidate.atom().predicate(), rule.origin());
      }
      if (rule.head() instanceof Head.External external) {
        derived.putIfAbsent(external.atom().predicate(), rule.origin());
      }
    }
    for (Signature predicate : factPredicates) {
      derived.putIfAbsent(predicate, facts.get(0));
    }
    List<Signature> contested = new ArrayList<>();
    for (Signature predicate : derived.keySet()) {
      if (predicate.negated() && derived.containsKey(unnegated(predicate))) {
        contested.add(predicate);
      }
    }
    if (contested.size() > 1) {
      contested.sort(Comparator.comparing(Signature::toString));
    }
    List<Rule> constraints = new ArrayList<>();
    for (Signature predicate : contested) {
      Range origin = Objects.requireNonNull(derived.get(predicate));
      Atom negated = new FreshVariables().mostGeneral(predicate, origin);
      Atom plain = new Atom(unnegated(predicate), negated.arguments());
      List<Literal> body =
          List.of(Literals.positive(plain, origin), Literals.positive(negated, origin));
      constraints.add(new Rule(Heads.NONE, body, origin, true));
    }
    return constraints;
  }

  private static Signature unnegated(Signature predicate) {
    return new Signature(predicate.name(), predicate.arity(), false);
  }
}
