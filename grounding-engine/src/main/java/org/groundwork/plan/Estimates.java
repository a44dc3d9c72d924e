package org.groundwork.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.groundwork.analyse.PatternIndex;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.core.Term;
import org.groundwork.store.Relation;
import org.groundwork.store.Table;
import org.groundwork.syntax.Signature;

/**
 * The sizes of relations before grounding: the plain facts as they are, and for each head atom of a
 * rule an estimate of its instances and of the values of its variables.
 */
public final class Estimates implements Statistics {
  private static final double UNKNOWN_VALUES = 10;
  private static final double MOST_FURTHER_GROWTH = 100;

  /** What one head atom is expected to yield. */
  public static final class Yield {
    private final Atom atom;
    private double size;
    private Map<String, Double> values = Map.of();

    private Yield(Atom atom) {
      this.atom = atom;
    }

    public double size() {
      return size;
    }

    /** The most instances that its variables allow. */
    public double ceiling() {
      return combinations(atom.arguments(), values);
    }

    /** Sets the estimate. Returns whether it has grown much. */
    public boolean expect(double matches, Map<String, Double> variables) {
      double before = size;
      values = variables;
      size = Math.min(matches, ceiling());
      return size > 1.05 * before;
    }

    /** For a recursion that was still growing: assumes that it gets half way, on a log scale. */
    public void extrapolate() {
      size = Math.min(Math.sqrt(size * ceiling()), MOST_FURTHER_GROWTH * size);
    }
  }

  private final List<Yield> yields = new ArrayList<>();
  private final Map<Signature, PatternIndex> byPredicate = new HashMap<>();
  private final Set<Signature> undecided = new HashSet<>();

  public Yield add(Atom head) {
    byPredicate
        .computeIfAbsent(head.predicate(), predicate -> new PatternIndex(predicate.arity()))
        .add(head, yields.size());
    yields.add(new Yield(head));
    return yields.get(yields.size() - 1);
  }

  public void markUndecided(Signature predicate) {
    undecided.add(predicate);
  }

  @Override
  public boolean hasOnlyFacts(Relation relation) {
    return !undecided.contains(relation.signature());
  }

  @Override
  public Extent extent(Goal.Match match, Table.Age age) {
    Atom atom = match.literal().atom();
    Sum sum = new Sum(match);
    PatternIndex heads = byPredicate.get(atom.predicate());
    if (heads != null) {
      for (int index : heads.matching(atom).toIntArray()) {
        sum.add(yields.get(index));
      }
    }
    return sum;
  }

  /** About how many values each variable of a plan takes. */
  public Map<String, Double> variables(Plan plan, List<Literal> literals) {
    Map<String, Double> values = new HashMap<>();
    // A recursive literal has yet to grow, so it counts only where nothing else does.
    for (boolean open : new boolean[] {false, true}) {
      Set<String> settled = Set.copyOf(values.keySet());
      for (int index : plan.positives()) {
        Goal.Match match = (Goal.Match) plan.steps().get(index).goal();
        if (match.open() == open) {
          CostModel.Figures figures = CostModel.Figures.of(match, extent(match, Table.Age.ALL));
          figures.distinct().keySet().removeAll(settled);
          figures.distinct().forEach((name, count) -> values.merge(name, count, Math::min));
        }
      }
      literals.forEach(literal -> addDefined(literal, values));
    }
    return values;
  }

  private static void addDefined(Literal literal, Map<String, Double> values) {
    if (literal instanceof Literal.Interval interval
        && interval.low() instanceof Term.Numeral low
        && interval.high() instanceof Term.Numeral high) {
      double width = Math.max(0, 1.0 + high.value() - low.value());
      values.merge(interval.variable().name(), width, Math::min);
    } else if (literal instanceof Literal.Comparison equation && equation.order() == Order.EQUAL) {
      define(equation.left(), equation.right(), values);
      define(equation.right(), equation.left(), values);
    }
  }

  private static void define(Term defined, Term definition, Map<String, Double> values) {
    if (values.keySet().containsAll(namesIn(List.of(definition)))) {
      double count = valuesOf(definition, values);
      defined.forEachVariable(variable -> values.putIfAbsent(variable.name(), count));
    }
  }

  private static double valuesOf(Term term, Map<String, Double> values) {
    if (term instanceof Term.Binary binary
        && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT)) {
      return Math.max(0, valuesOf(binary.left(), values) + valuesOf(binary.right(), values) - 1);
    } else if (term instanceof Term.Binary binary
        && binary.operator() == Operator.REMAINDER
        && binary.right() instanceof Term.Numeral divisor) {
      return Math.min(Math.abs((double) divisor.value()), valuesOf(binary.left(), values));
    }
    return combinations(List.of(term), values);
  }

  private static double combinations(List<Term> terms, Map<String, Double> values) {
    double product = 1;
    for (String name : namesIn(terms)) {
      product = Math.min(product * values.getOrDefault(name, UNKNOWN_VALUES), Float.MAX_VALUE);
    }
    return product;
  }

  private static Set<String> namesIn(List<Term> terms) {
    Set<String> names = new TreeSet<>();
    terms.forEach(term -> term.forEachVariable(variable -> names.add(variable.name())));
    return names;
  }

  /** The facts and the yields that match one literal. */
  private static final class Sum implements Extent {
    private final Goal.Match match;
    private final Measured facts;
    private final Map<String, Double> mostValues = new HashMap<>();
    private final Map<String, Set<Term>> constants = new HashMap<>();
    private double size;

    Sum(Goal.Match match) {
      this.match = match;
      facts = new Measured(match, Table.Age.ALL);
      size = facts.size();
    }

    void add(Yield yield) {
      if (yield.size > 0) {
        size +=
            yield.size * share(match.literal().atom().arguments(), yield.atom.arguments(), yield);
      }
    }

    /** The share of a head's instances that match, noting the values of the literal's variables. */
    private double share(List<Term> patterns, List<Term> heads, Yield yield) {
      double share = 1;
      for (int i = 0; i < patterns.size() && i < heads.size(); i++) {
        Term pattern = patterns.get(i);
        Term head = heads.get(i);
        double count = Math.min(valuesOf(head, yield.values), yield.size);
        if (pattern instanceof Term.Function outer && head instanceof Term.Function inner) {
          share *= share(outer.arguments(), inner.arguments(), yield);
        } else if (isGround(pattern)) {
          share /= Math.max(1, count);
        } else if (pattern instanceof Term.Variable variable && isGround(head)) {
          constants.computeIfAbsent(variable.name(), unused -> new HashSet<>()).add(head);
        } else {
          Set<String> names = namesIn(List.of(pattern));
          double each = Math.pow(count, 1.0 / names.size());
          names.forEach(name -> mostValues.merge(name, each, Math::max));
        }
      }
      return share;
    }

    private static boolean isGround(Term term) {
      return namesIn(List.of(term)).isEmpty();
    }

    @Override
    public double size() {
      return Math.ceil(size);
    }

    @Override
    public double distinct(int column) {
      String name = match.variables()[column];
      double derived =
          Math.max(
              mostValues.getOrDefault(name, 0.0), constants.getOrDefault(name, Set.of()).size());
      double count = Math.max(facts.distinct(column), Math.ceil(derived));
      return match.slots().length - match.constants().columns().length == 1
          ? size()
          : Math.min(count, size());
    }
  }
}
