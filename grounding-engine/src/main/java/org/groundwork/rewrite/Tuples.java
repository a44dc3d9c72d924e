package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/**
 * Makes sure that no weighted tuple and no shown term is stated twice. A rule whose instances might
 * repeat one derives an atom over it instead, and one further rule states the tuple for that atom.
 */
final class Tuples {
  private Tuples() {}

  static List<Rule> stateOnce(List<Rule> rules, Auxiliaries auxiliaries) {
    List<Integer> positions = new ArrayList<>();
    List<Term.Function> tuples = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      Head head = rules.get(i).head();
      if (head instanceof Head.Minimize || head instanceof Head.Show) {
        positions.add(i);
        String purpose = head instanceof Head.Show ? "shown" : "cost";
        tuples.add(new Term.Function(purpose, false, Heads.globalTerms(head)));
      }
    }
    BitSet overlapping = Overlaps.among(tuples);
    List<Rule> result = new ArrayList<>(rules);
    Map<Integer, Signature> byLength = new HashMap<>();
    for (int i = 0; i < tuples.size(); i++) {
      Rule rule = rules.get(positions.get(i));
      Term.Function tuple = tuples.get(i);
      if (!overlapping.get(i) && determinesInstance(tuple, rule)) {
        continue;
      }
      // A shown term has length 1 and a weighted tuple at least 2, so they share no predicate.
      int length = tuple.arguments().size();
      Signature predicate = byLength.get(length);
      if (predicate == null) {
        predicate = auxiliaries.predicate(tuple.name(), length);
        byLength.put(length, predicate);
        result.add(statingRule(predicate, rule.origin()));
      }
      Head head = Heads.of(new Atom(predicate, tuple.arguments()));
      result.set(positions.get(i), new Rule(head, rule.body(), rule.origin(), rule.auxiliary()));
    }
    return result;
  }

  private static boolean determinesInstance(Term tuple, Rule rule) {
    Bindings bindings = new Bindings().addEquations(rule.body());
    bindings.match(tuple);
    return bindings.bindsAll(Variables.globalIn(rule).keySet());
  }

  private static Rule statingRule(Signature predicate, Range origin) {
    Atom atom = new FreshVariables().mostGeneral(predicate, origin);
    List<Term> terms = atom.arguments();
    Head head =
        terms.size() == 1
            ? new Head.Show(terms.get(0))
            : new Head.Minimize(terms.get(0), terms.get(1), terms.subList(2, terms.size()));
    return new Rule(head, List.of(Literals.positive(atom, origin)), origin, true);
  }
}
