package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;

/**
 * Leaves each aggregate that assigns with one guard, an equality with a variable. Its other guards
 * become comparisons with that variable.
 */
final class Assignments {
  private Assignments() {}

  static Rule isolate(Rule rule, FreshVariables fresh) {
    if (Literals.arePlain(rule.body())) {
      return rule;
    }
    List<Literal> body = new ArrayList<>(rule.body());
    for (int position : positions(rule)) {
      Literal.Aggregate aggregate = (Literal.Aggregate) body.get(position);
      List<Literal.Aggregate.Guard> guards = aggregate.guards();
      if (guards.size() == 1 && guards.get(0).term() instanceof Term.Variable) {
        continue;
      }
      Term value = fresh.next(aggregate.range());
      body.set(
          position,
          new Literal.Aggregate(
              aggregate.sign(),
              aggregate.function(),
              aggregate.elements(),
              List.of(new Literal.Aggregate.Guard(Order.EQUAL, value)),
              aggregate.countsLiterals(),
              aggregate.range()));
      for (Literal.Aggregate.Guard guard : guards) {
        body.add(new Literal.Comparison(value, guard.order(), guard.term(), aggregate.range()));
      }
    }
    return new Rule(rule.head(), body, rule.origin(), rule.auxiliary());
  }

  /** Where the aggregates that assign stand in the body, each after those it depends on. */
  static List<Integer> positions(Rule rule) {
    return new Bindings()
        .add(rule.body())
        .addAssignments(rule.body(), Variables.globalIn(rule).keySet());
  }
}
