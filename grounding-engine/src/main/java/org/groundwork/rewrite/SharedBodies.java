package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/**
 * Puts an atom between a body and a head with conditions or bounds that ignores some of the body's
 * variables. The head is then grounded once for each value of those that it does use:
 *
 * <pre>
 * _body(G) :- the body.
 * { p(G,X) : d(X) } :- _body(G).
 * :- _body(G), not 1 { p(G,X) : d(X) } 2.
 * </pre>
 */
final class SharedBodies {
  private SharedBodies() {}

  /** Takes the safe rules of one statement, in which a choice comes right before its bounds. */
  static List<Rule> share(List<Rule> rules, Auxiliaries auxiliaries) {
    List<Rule> result = new ArrayList<>(rules.size());
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      List<Literal> bounds = i + 1 < rules.size() ? bounds(rule, rules.get(i + 1)) : List.of();
      Collection<Term.Variable> used = usedByHead(rule, bounds);
      if (used == null) {
        result.add(rule);
        continue;
      }
      Range origin = rule.origin();
      Atom holds = auxiliaries.atom("body", used);
      List<Literal> body = List.of(Literals.positive(holds, origin));
      result.add(new Rule(Heads.of(holds), rule.body(), origin, rule.auxiliary()));
      result.add(new Rule(rule.head(), body, origin, true));
      if (!bounds.isEmpty()) {
        result.add(new Rule(Heads.NONE, Literals.concat(body, bounds), origin, true));
        i++;
      }
    }
    return result;
  }

  /** If the next rule holds the bounds of this choice, the aggregate that it adds to the body. */
  private static List<Literal> bounds(Rule rule, Rule next) {
    if (rule.head() instanceof Head.Choice && next.auxiliary()) {
      for (int i = next.body().size() - 1; i >= 0; i--) {
        if (next.body().get(i) instanceof Literal.Aggregate violated) {
          return List.of(violated);
        }
      }
    }
    return List.of();
  }

  /** The global variables of the head, or null if an atom between would save nothing. */
  private static @Nullable Collection<Term.Variable> usedByHead(Rule rule, List<Literal> bounds) {
    if (rule.body().isEmpty() || (bounds.isEmpty() && !hasConditions(rule.head()))) {
      return null;
    }
    Map<String, Term.Variable> globals = Variables.globalIn(rule);
    Map<String, Term.Variable> used = Variables.ofLiterals(bounds);
    Variables.inHead(rule.head(), variable -> used.putIfAbsent(variable.name(), variable));
    used.keySet().retainAll(globals.keySet());
    Bindings determined = new Bindings(used::containsKey).addEquations(rule.body());
    return determined.bindsAll(globals.keySet()) ? null : used.values();
  }

  /** Leaves out a free choice with one element, whose condition {@link Choices} moves. */
  private static boolean hasConditions(Head head) {
    boolean single = head instanceof Head.Choice choice && choice.candidates().size() == 1;
    return !single && !(head instanceof Head.Theory) && !Scope.allOf(head).isEmpty();
  }
}
