package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Element;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Term;
import org.groundwork.lint.Equalities.Effect;
import org.groundwork.lint.Equalities.Use;

/**
 * An argument of a head that is made from an argument of a recursive atom.
 *
 * @param from the node for the head's argument
 * @param to the node for the argument that is read
 * @param offset the constant that is added on the way
 * @param swells whether the value is multiplied, added to another, or put in a function term
 * @param bounded whether the body has something that may stop the value from growing
 */
record Flow(int from, int to, Dependency dependency, long offset, boolean swells, boolean bounded)
    implements Digraph.Arc {
  private record Argument(int pattern, int position) {}

  /** The flows along positive dependencies. */
  static List<Flow> along(List<Dependency> dependencies, Runnable checkpoint) {
    Map<Argument, Integer> nodes = new HashMap<>();
    List<Flow> flows = new ArrayList<>();
    for (Dependency dependency : dependencies) {
      checkpoint.run();
      Body body = new Body(dependency);
      List<Term> head = dependency.head().atom().arguments();
      List<Term> read = dependency.readAtom().arguments();
      for (int i = 0; i < head.size(); i++) {
        int from = node(new Argument(dependency.from(), i), nodes);
        for (int j = 0; j < read.size(); j++) {
          int to = node(new Argument(dependency.to(), j), nodes);
          body.addFlows(head.get(i), read.get(j), from, to, flows);
        }
      }
    }
    return flows;
  }

  private static int node(Argument argument, Map<Argument, Integer> nodes) {
    int next = nodes.size();
    return nodes.computeIfAbsent(argument, unused -> next);
  }

  boolean grows() {
    return swells || offset != 0;
  }

  /** The limits that the other literals of a rule set on its variables. */
  private static final class Body {
    private final Dependency dependency;
    private final Equalities equalities;
    private final Set<String> boundedAbove = new HashSet<>();
    private final Set<String> boundedBelow = new HashSet<>();

    @SuppressWarnings("ReferenceEquality")
    Body(Dependency dependency) {
      this.dependency = dependency;
      List<Literal> literals = new ArrayList<>(dependency.rule().body());
      literals.addAll(dependency.head().condition());
      equalities = new Equalities(literals);
      equalities.tests().forEach(this::addTest);
      for (Literal literal : literals) {
        if (literal != dependency.read().literal() && !(literal instanceof Literal.Comparison)) {
          addLimit(literal);
        }
      }
    }

    private void addTest(Literal.Comparison test) {
      Order order = test.order();
      if (order == Order.EQUAL || order == Order.NOT_EQUAL) {
        addLimit(test);
        return;
      }
      boolean ascending = order.holds(-1);
      addBound(ascending ? test.left() : test.right(), boundedAbove);
      addBound(ascending ? test.right() : test.left(), boundedBelow);
    }

    private void addBound(Term side, Set<String> bounded) {
      for (Use use : equalities.uses(List.of(side))) {
        bounded.add(use.variable());
        if (use.effect() != Effect.COPIES) {
          limit(List.of(side));
        }
      }
    }

    private void addLimit(Literal literal) {
      if (literal instanceof Literal.Symbolic symbolic) {
        limit(symbolic.atom().arguments());
      } else if (literal instanceof Literal.Comparison comparison) {
        limit(List.of(comparison.left(), comparison.right()));
      } else if (literal instanceof Literal.Interval interval) {
        limit(List.of(interval.variable(), interval.low(), interval.high()));
      } else if (literal instanceof Literal.Conditional conditional) {
        conditional.condition().forEach(this::addLimit);
        conditional.consequents().forEach(consequent -> consequent.forEach(this::addLimit));
      } else if (literal instanceof Literal.Aggregate aggregate) {
        aggregate.guards().forEach(guard -> limit(List.of(guard.term())));
        for (Element element : aggregate.elements()) {
          element.condition().forEach(this::addLimit);
        }
      }
    }

    private void limit(List<Term> terms) {
      Set<String> variables = equalities.variables(terms);
      boundedAbove.addAll(variables);
      boundedBelow.addAll(variables);
    }

    void addFlows(Term head, Term read, int from, int to, List<Flow> flows) {
      List<Use> sources = equalities.uses(List.of(read));
      for (Use target : equalities.uses(List.of(head))) {
        for (Use source : sources) {
          if (source.variable().equals(target.variable())
              && source.effect() == Effect.COPIES
              && target.effect() != Effect.LIMITS
              && source.depth() <= target.depth()) {
            long offset = target.offset() - source.offset();
            boolean swells = target.effect() == Effect.SCALES || target.depth() > source.depth();
            boolean bounded = isBounded(source.variable(), swells ? 0 : offset);
            flows.add(new Flow(from, to, dependency, offset, swells, bounded));
          }
        }
      }
    }

    /** Where the direction is not known, a bound on either side counts. */
    private boolean isBounded(String variable, long direction) {
      return (direction >= 0 && boundedAbove.contains(variable))
          || (direction <= 0 && boundedBelow.contains(variable));
    }
  }
}
