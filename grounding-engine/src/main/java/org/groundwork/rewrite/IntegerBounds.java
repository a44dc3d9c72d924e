package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;
import org.jspecify.annotations.Nullable;

/**
 * Gives an interval to each variable that nothing binds but that linear comparisons confine to
 * finitely many integers, as in {@code 0 < X < Y < 4}.
 */
final class IntegerBounds {
  /** States that the constant plus the sum of each variable times its factor is at least 0. */
  private static final class Inequality {
    private final Map<String, Double> factors = new LinkedHashMap<>();
    private double constant;

    /** Adds a multiple of a term, and tells whether the term was linear. */
    boolean add(Term term, double factor) {
      if (term instanceof Term.Numeral numeral) {
        constant += factor * numeral.value();
        return true;
      }
      if (term instanceof Term.Variable variable) {
        factors.put(variable.name(), factors.getOrDefault(variable.name(), 0.0) + factor);
        return true;
      }
      if (term instanceof Term.Unary unary) {
        return unary.operator() == Operator.NEGATE && add(unary.operand(), -factor);
      }
      return term instanceof Term.Binary binary
          && switch (binary.operator()) {
            case ADD -> add(binary.left(), factor) && add(binary.right(), factor);
            case SUBTRACT -> add(binary.left(), factor) && add(binary.right(), -factor);
            case MULTIPLY ->
                binary.left() instanceof Term.Numeral left
                    ? add(binary.right(), factor * left.value())
                    : binary.right() instanceof Term.Numeral right
                        && add(binary.left(), factor * right.value());
            default -> false;
          };
    }
  }

  private final @Nullable IntegerBounds outer;
  private final List<Inequality> inequalities = new ArrayList<>();
  private final Map<String, Double> lower = new HashMap<>();
  private final Map<String, Double> upper = new HashMap<>();

  private IntegerBounds(List<Literal> conjunction, @Nullable IntegerBounds outer) {
    this.outer = outer;
    for (Literal literal : conjunction) {
      if (literal instanceof Literal.Interval interval) {
        require(interval.variable(), interval.low(), 0);
        require(interval.high(), interval.variable(), 0);
      } else if (literal instanceof Literal.Comparison comparison) {
        require(comparison);
      }
    }
    // Contradictory comparisons may tighten for ever. Any bounds reached on the way are sound.
    boolean changed = true;
    for (int round = 0; changed && round <= 2 * inequalities.size(); round++) {
      changed = false;
      for (Inequality inequality : inequalities) {
        changed |= tighten(inequality);
      }
    }
  }

  static Rule addIntervals(Rule rule) {
    Map<String, Term.Variable> globals = Variables.globalIn(rule);
    Set<String> names = globals.keySet();
    IntegerBounds bounds = new IntegerBounds(rule.body(), null);
    Bindings bindings = new Bindings().add(rule.body());
    bindings.addAssignments(rule.body(), names);
    List<Literal> body = bounds.withIntervals(rule.body(), bindings);
    return Scope.change(
        new Rule(rule.head(), body, rule.origin(), rule.auxiliary()),
        scope -> bounds.withIntervals(scope, names));
  }

  private Scope withIntervals(Scope scope, Set<String> globals) {
    IntegerBounds bounds = new IntegerBounds(scope.condition(), this);
    Bindings bindings = new Bindings(globals::contains).add(scope.condition());
    List<Literal> condition = bounds.withIntervals(scope.condition(), bindings);
    List<List<Literal>> consequents = new ArrayList<>();
    for (List<Literal> consequent : scope.consequents()) {
      Bindings own = new Bindings(bindings::binds).add(consequent);
      consequents.add(new IntegerBounds(consequent, bounds).withIntervals(consequent, own));
    }
    return new Scope(scope.terms(), condition, consequents);
  }

  private List<Literal> withIntervals(List<Literal> conjunction, Bindings bindings) {
    List<Literal> extended = new ArrayList<>(conjunction);
    for (Literal literal : conjunction) {
      if (!(literal instanceof Literal.Comparison)) {
        continue;
      }
      for (Term.Variable variable : Variables.of(literal).values()) {
        double low = lowerBound(variable.name());
        double high = upperBound(variable.name());
        if (!bindings.binds(variable.name()) && Double.isFinite(low) && Double.isFinite(high)) {
          extended.add(
              new Literal.Interval(
                  variable,
                  new Term.Numeral((int) low),
                  new Term.Numeral((int) high),
                  literal.range()));
          bindings.match(variable);
        }
      }
    }
    return extended;
  }

  private void require(Literal.Comparison comparison) {
    Order order = comparison.order();
    int gap = order.holds(0) ? 0 : 1;
    if (!order.holds(-1)) {
      require(comparison.left(), comparison.right(), gap);
    }
    if (!order.holds(1)) {
      require(comparison.right(), comparison.left(), gap);
    }
  }

  private void require(Term greater, Term lesser, int gap) {
    Inequality inequality = new Inequality();
    inequality.constant = -gap;
    if (inequality.add(greater, 1) && inequality.add(lesser, -1)) {
      inequalities.add(inequality);
    }
  }

  /** Bounds each variable by the most that the others can add, and tells whether a bound moved. */
  private boolean tighten(Inequality inequality) {
    boolean changed = false;
    for (Map.Entry<String, Double> entry : inequality.factors.entrySet()) {
      String name = entry.getKey();
      double factor = entry.getValue();
      double limit = -greatestWithout(name, inequality) / factor;
      if (factor > 0 && Math.ceil(limit) > lowerBound(name)) {
        lower.put(name, Math.ceil(limit));
        changed = true;
      } else if (factor < 0 && Math.floor(limit) < upperBound(name)) {
        upper.put(name, Math.floor(limit));
        changed = true;
      }
    }
    return changed;
  }

  private double greatestWithout(String name, Inequality inequality) {
    double greatest = inequality.constant;
    for (Map.Entry<String, Double> entry : inequality.factors.entrySet()) {
      String other = entry.getKey();
      double factor = entry.getValue();
      if (factor != 0 && !other.equals(name)) {
        greatest += factor * (factor > 0 ? upperBound(other) : lowerBound(other));
      }
    }
    return greatest;
  }

  private double lowerBound(String name) {
    return lower.getOrDefault(
        name, outer == null ? Double.NEGATIVE_INFINITY : outer.lowerBound(name));
  }

  private double upperBound(String name) {
    return upper.getOrDefault(
        name, outer == null ? Double.POSITIVE_INFINITY : outer.upperBound(name));
  }
}
