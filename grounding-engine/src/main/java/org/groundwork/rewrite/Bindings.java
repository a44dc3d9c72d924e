package org.groundwork.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;

/** The variables to which a conjunction gives values, by gringo's rules, in linear time. */
final class Bindings {
  /** Something to do as soon as some variables are bound. */
  private static final class Step {
    private final Runnable action;
    private int missing;

    Step(Runnable action) {
      this.action = action;
    }
  }

  private final Predicate<String> given;
  private final Set<String> bound = new HashSet<>();
  private final Map<String, List<Step>> waiting = new HashMap<>();
  private final Queue<Step> ready = new ArrayDeque<>();

  /** Starts with no variable bound. */
  Bindings() {
    this(Set.of()::contains);
  }

  /** Starts with the variables of an enclosing scope bound. */
  Bindings(Predicate<String> given) {
    this.given = given;
  }

  boolean binds(String variable) {
    return bound.contains(variable) || given.test(variable);
  }

  boolean bindsAll(Collection<String> variables) {
    for (String variable : variables) {
      if (!binds(variable)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the value of a term as known. */
  void match(Term pattern) {
    mark(pattern);
    propagate();
  }

  /** Adds what the plain ones among the literals bind. */
  Bindings add(List<Literal> literals) {
    for (Literal literal : literals) {
      if (literal instanceof Literal.Symbolic symbolic && symbolic.sign() == Sign.POSITIVE) {
        for (Term argument : symbolic.atom().arguments()) {
          mark(argument);
        }
      } else if (literal instanceof Literal.Interval interval) {
        markAfter(List.of(interval.low(), interval.high()), interval.variable());
      }
    }
    return addEquations(literals);
  }

  /** Adds only the equations among the literals, which leave a variable no choice of value. */
  Bindings addEquations(List<Literal> literals) {
    for (Literal literal : literals) {
      if (literal instanceof Literal.Comparison comparison && comparison.order() == Order.EQUAL) {
        markAfter(List.of(comparison.left()), comparison.right());
        markAfter(List.of(comparison.right()), comparison.left());
      }
    }
    propagate();
    return this;
  }

  /**
   * Lets the aggregates of a body assign what is still unbound.
   *
   * @return the positions of those that did, each after the ones it depends on
   */
  List<Integer> addAssignments(List<Literal> body, Set<String> globals) {
    Queue<Integer> computable = new ArrayDeque<>();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Literal.Aggregate aggregate && aggregate.sign() == Sign.POSITIVE) {
        Set<String> inputs = new HashSet<>();
        Variables.inScopes(Scope.allOf(aggregate), variable -> inputs.add(variable.name()));
        inputs.retainAll(globals);
        int position = i;
        after(inputs, () -> computable.add(position));
      }
    }
    propagate();
    List<Integer> assigning = new ArrayList<>();
    while (!computable.isEmpty()) {
      int position = computable.remove();
      int before = bound.size();
      for (Literal.Aggregate.Guard guard : ((Literal.Aggregate) body.get(position)).guards()) {
        if (guard.order() == Order.EQUAL) {
          match(guard.term());
        }
      }
      if (bound.size() > before) {
        assigning.add(position);
      }
    }
    return assigning;
  }

  private void markAfter(List<Term> inputs, Term pattern) {
    after(Variables.of(inputs).keySet(), () -> mark(pattern));
  }

  private void after(Set<String> inputs, Runnable action) {
    Step step = new Step(action);
    for (String input : inputs) {
      if (!binds(input)) {
        step.missing++;
        waiting.computeIfAbsent(input, name -> new ArrayList<>()).add(step);
      }
    }
    if (step.missing == 0) {
      ready.add(step);
    }
  }

  private void mark(Term pattern) {
    Variables.inPattern(pattern, this::bind);
  }

  private void bind(Term.Variable variable) {
    if (!given.test(variable.name()) && bound.add(variable.name())) {
      for (Step step : waiting.getOrDefault(variable.name(), List.of())) {
        if (--step.missing == 0) {
          ready.add(step);
        }
      }
    }
  }

  private void propagate() {
    while (!ready.isEmpty()) {
      ready.remove().action.run();
    }
  }
}
