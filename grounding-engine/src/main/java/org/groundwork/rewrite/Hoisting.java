package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;

/**
 * Moves an aggregate or a conditional literal that ignores some of the rule's variables into a rule
 * of its own, so that it is grounded once for each value of the variables that it does use:
 *
 * <pre>
 * _needed(G) :- the plain literals of the body.
 * _count(G,N) :- _needed(G), N = #count { … }.
 * </pre>
 */
final class Hoisting {
  private final Rule rule;
  private final Auxiliaries auxiliaries;
  private final Set<String> globals;
  private final List<Integer> assignments;
  private final List<Literal> body;
  private final List<Rule> rules = new ArrayList<>();

  private Hoisting(Rule rule, Auxiliaries auxiliaries) {
    this.rule = rule;
    this.auxiliaries = auxiliaries;
    globals = Variables.globalIn(rule).keySet();
    assignments = Assignments.positions(rule);
    body = new ArrayList<>(rule.body());
  }

  /** The rule, after the rules that were split off it. */
  static List<Rule> hoist(Rule rule, Auxiliaries auxiliaries) {
    return Literals.arePlain(rule.body()) ? List.of(rule) : new Hoisting(rule, auxiliaries).run();
  }

  private List<Rule> run() {
    for (int position = 0; position < body.size(); position++) {
      Literal literal = body.get(position);
      if ((literal instanceof Literal.Aggregate || literal instanceof Literal.Conditional)
          && ignoresVariables(literal)) {
        hoistAt(position);
      }
    }
    rules.add(new Rule(rule.head(), body, rule.origin(), rule.auxiliary()));
    return rules;
  }

  private boolean ignoresVariables(Literal literal) {
    Set<String> used = Variables.of(literal).keySet();
    return !new Bindings(used::contains).addEquations(rule.body()).bindsAll(globals);
  }

  private void hoistAt(int position) {
    Literal literal = body.get(position);
    if (Literals.isPlain(literal)) {
      return;
    }
    Map<String, Term.Variable> used = Variables.of(literal);
    used.keySet().retainAll(globals);
    Atom result = auxiliaries.atom(purpose(literal), used.values());
    if (assignments.contains(position)) {
      used.keySet().removeAll(Variables.of(Literals.globalTerms(literal)).keySet());
    }
    Atom needed = auxiliaries.atom("needed", used.values());
    List<Literal> context = context(used.keySet());
    rules.add(new Rule(new Head.Domain(needed), context, rule.origin(), true));
    List<Literal> definition = List.of(Literals.positive(needed, literal.range()), literal);
    rules.add(new Rule(Heads.of(result), definition, rule.origin(), true));
    body.set(position, Literals.positive(result, literal.range()));
  }

  /** The part of the body that is safe with as few assignments as give the inputs their values. */
  private List<Literal> context(Set<String> inputs) {
    Bindings bindings = new Bindings().add(rule.body());
    List<Literal> context = new ArrayList<>();
    for (int i = 0; !bindings.bindsAll(inputs); i++) {
      int position = assignments.get(i);
      hoistAt(position);
      context.add(body.get(position));
      bindings.add(List.of(body.get(position)));
    }
    for (Literal literal : rule.body()) {
      if (Literals.isPlain(literal) && bindings.bindsAll(Variables.of(literal).keySet())) {
        context.add(literal);
      }
    }
    return context;
  }

  private static String purpose(Literal literal) {
    return literal instanceof Literal.Aggregate aggregate
        ? aggregate.function().name().toLowerCase(Locale.ROOT)
        : "all";
  }
}
