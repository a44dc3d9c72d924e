package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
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
    Set<String> assigned =
        assignments.contains(position)
            ? Variables.of(Literals.globalTerms(literal)).keySet()
            : Set.of();
    used.keySet().removeAll(assigned);
    List<Literal> givers = assignmentsFor(used.keySet());
    Literal needed = domain("needed", used.values(), context(givers), literal);
    if (isRestricted(assigned)) {
      Literal values = domain("values", result.arguments(), List.of(needed, literal), literal);
      List<Literal> context = context(Literals.concat(givers, List.of(values)));
      needed = domain("needed", result.arguments(), context, literal);
    }
    rules.add(new Rule(Heads.of(result), List.of(needed, literal), rule.origin(), true));
    body.set(position, Literals.positive(result, literal.range()));
  }

  /** Defines a domain that serves a literal, and returns the literal that reads it. */
  private Literal domain(
      String purpose, Collection<? extends Term> terms, List<Literal> definition, Literal served) {
    Atom atom = auxiliaries.atom(purpose, terms);
    rules.add(new Rule(new Head.Domain(atom), definition, rule.origin(), true));
    return Literals.positive(atom, served.range());
  }

  /** The atoms of as few assignments as give the inputs their values. */
  private List<Literal> assignmentsFor(Set<String> inputs) {
    Bindings bindings = new Bindings().add(rule.body());
    List<Literal> atoms = new ArrayList<>();
    for (int i = 0; !bindings.bindsAll(inputs); i++) {
      int position = assignments.get(i);
      hoistAt(position);
      atoms.add(body.get(position));
      bindings.add(List.of(body.get(position)));
    }
    return atoms;
  }

  /** The atoms, and the plain literals of the body that are safe beside them. */
  private List<Literal> context(List<Literal> atoms) {
    Bindings bindings = new Bindings().add(rule.body()).add(atoms);
    List<Literal> context = new ArrayList<>(atoms);
    for (Literal literal : rule.body()) {
      if (Literals.isPlain(literal) && bindings.bindsAll(Variables.of(literal).keySet())) {
        context.add(literal);
      }
    }
    return context;
  }

  /** Whether the body tests an assigned value. Only the values that pass then get rules. */
  private boolean isRestricted(Set<String> assigned) {
    for (Literal literal : rule.body()) {
      boolean tests =
          literal instanceof Literal.Comparison comparison
              ? comparison.order() != Order.EQUAL
              : Literals.isPlain(literal);
      if (tests && !Collections.disjoint(assigned, Variables.of(literal).keySet())) {
        return true;
      }
    }
    return false;
  }

  private static String purpose(Literal literal) {
    return literal instanceof Literal.Aggregate aggregate
        ? aggregate.function().name().toLowerCase(Locale.ROOT)
        : "all";
  }
}
