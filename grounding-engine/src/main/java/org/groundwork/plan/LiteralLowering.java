package org.groundwork.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.analyse.StagedRule;
import org.groundwork.core.Element;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.core.TheoryAtom;
import org.groundwork.store.Database;
import org.groundwork.store.Shape;
import org.groundwork.store.Terms;
import org.jspecify.annotations.Nullable;

/** Turns the literals of one rule into goals. */
final class LiteralLowering {
  private final StagedRule rule;
  private final Database database;
  private final Slots slots;

  LiteralLowering(StagedRule rule, Database database, Slots slots) {
    this.rule = rule;
    this.database = database;
    this.slots = slots;
  }

  static boolean isPlain(Literal literal) {
    return literal instanceof Literal.Symbolic
        || literal instanceof Literal.Comparison
        || literal instanceof Literal.Interval;
  }

  List<Goal> plain(List<Literal> literals) {
    List<Goal> goals = new ArrayList<>();
    for (Literal literal : literals) {
      plain(literal, goals);
    }
    return goals;
  }

  void plain(Literal literal, List<Goal> goals) {
    if (literal instanceof Literal.Symbolic symbolic) {
      goals.add(match(symbolic, new Shape(), false, goals));
    } else if (literal instanceof Literal.Comparison comparison) {
      compare(comparison, goals);
    } else {
      span((Literal.Interval) literal, goals);
    }
  }

  /** The goal for an atom. Those that compute its arguments are added to the list. */
  Goal.Match match(Literal.Symbolic literal, Shape shape, boolean kept, List<Goal> goals) {
    List<Term> leaves = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Term argument : literal.atom().arguments()) {
      flatten(argument, shape, leaves, seen);
    }
    int[] columns = slots.of(leaves, goals);
    @Nullable String[] variables = new String[columns.length];
    IntArrayList fixed = new IntArrayList();
    IntArrayList values = new IntArrayList();
    for (int column = 0; column < columns.length; column++) {
      if (leaves.get(column) instanceof Term.Variable variable) {
        variables[column] = variable.name();
      } else if (slots.constants().get(columns[column])) {
        fixed.add(column);
        values.add(slots.value(columns[column]));
      }
    }
    return new Goal.Match(
        columns,
        slots.fresh(),
        database.relation(literal.atom().predicate()).table(shape),
        new Goal.Constants(fixed.toIntArray(), values.toIntArray()),
        variables,
        literal,
        rule.isOpen(literal),
        kept);
  }

  private void flatten(Term term, Shape shape, List<Term> leaves, Map<String, Integer> seen) {
    Terms terms = database.terms();
    if (term instanceof Term.Function function && terms.of(term) == Terms.NONE) {
      shape.addFunction(
          terms.constant(function.name(), function.negated()), function.arguments().size());
      for (Term argument : function.arguments()) {
        flatten(argument, shape, leaves, seen);
      }
      return;
    }
    Integer earlier =
        term instanceof Term.Variable variable
            ? seen.putIfAbsent(variable.name(), leaves.size())
            : null;
    if (earlier == null) {
      shape.addLeaf();
      leaves.add(term);
    } else {
      shape.addRepeat(earlier);
    }
  }

  private void compare(Literal.Comparison comparison, List<Goal> goals) {
    Term left = comparison.left();
    Term right = comparison.right();
    if (comparison.order() == Order.EQUAL) {
      boolean swap = right instanceof Term.Variable || right instanceof Term.Numeral;
      slots.equate(slots.of(swap ? right : left, goals), swap ? left : right, goals);
      return;
    }
    List<Term> lefts = new ArrayList<>();
    List<Term> rights = new ArrayList<>();
    pair(left, right, lefts, rights);
    lefts.addAll(rights);
    goals.add(new Goal.Compare(slots.of(lefts, goals), comparison.order()));
  }

  /** Terms of the same form compare as their arguments do, so they need not be built. */
  private static void pair(Term left, Term right, List<Term> lefts, List<Term> rights) {
    if (left instanceof Term.Function first
        && right instanceof Term.Function second
        && first.name().equals(second.name())
        && first.negated() == second.negated()
        && first.arguments().size() == second.arguments().size()) {
      for (int i = 0; i < first.arguments().size(); i++) {
        pair(first.arguments().get(i), second.arguments().get(i), lefts, rights);
      }
    } else {
      lefts.add(left);
      rights.add(right);
    }
  }

  private void span(Literal.Interval interval, List<Goal> goals) {
    int[] three = slots.of(List.of(interval.variable(), interval.low(), interval.high()), goals);
    long width =
        interval.low() instanceof Term.Numeral low && interval.high() instanceof Term.Numeral high
            ? Math.max(0, 1L + high.value() - low.value())
            : -1;
    goals.add(new Goal.Span(three, width, interval.range()));
  }

  /** The terms of a nested literal that lie outside its braces. */
  static List<Term> outerTerms(Literal literal) {
    List<Term> terms = new ArrayList<>();
    if (literal instanceof Literal.Aggregate aggregate) {
      for (Literal.Aggregate.Guard guard : aggregate.guards()) {
        terms.add(guard.term());
      }
    } else if (literal instanceof Literal.Theory theory) {
      terms.add(theory.atom().name());
      TheoryAtom.Guard guard = theory.atom().guard();
      if (guard != null) {
        terms.add(guard.term());
      }
    }
    return terms;
  }

  /** Every global variable of the rule must have its slot by now. */
  Goal.Nested nested(Literal literal, int[] outer) {
    BitSet globals = slots.variables();
    slots.mentioned.clear();
    List<Query> parts;
    if (literal instanceof Literal.Aggregate aggregate) {
      parts = elements(aggregate.elements());
    } else if (literal instanceof Literal.Theory theory) {
      parts = elements(theory.atom().elements());
    } else {
      parts = conditional((Literal.Conditional) literal);
    }
    globals.and(slots.mentioned);
    IntArrayList all = new IntArrayList(outer);
    all.addElements(all.size(), toArray(globals));
    return new Goal.Nested(all.toIntArray(), slots.fresh(), literal, parts);
  }

  private List<Query> elements(List<Element> elements) {
    List<Query> parts = new ArrayList<>();
    for (Element element : elements) {
      parts.add(element(element.tuple(), element.condition()));
    }
    return parts;
  }

  /** The query for a tuple under a condition, in a scope of its own. */
  Query element(List<Term> tuple, List<Literal> condition) {
    Map<String, Integer> outer = slots.enter();
    List<Goal> goals = plain(condition);
    List<Goal> finish = new ArrayList<>();
    Query query = new Query(goals, finish, slots.of(tuple, finish));
    slots.leave(outer);
    return query;
  }

  private List<Query> conditional(Literal.Conditional conditional) {
    Map<String, Integer> outer = slots.enter();
    List<Goal> condition = plain(conditional.condition());
    BitSet shared = slots.variables();
    BitSet inCondition = (BitSet) slots.mentioned.clone();
    slots.mentioned.clear();
    List<Query> parts = new ArrayList<>();
    for (List<Literal> consequent : conditional.consequents()) {
      parts.add(element(List.of(), consequent));
    }
    shared.and(slots.mentioned);
    slots.mentioned.or(inCondition);
    slots.leave(outer);
    parts.add(0, new Query(condition, List.of(), toArray(shared)));
    return parts;
  }

  /**
   * The goals that find the values of global variables for which a new instance of an atom can
   * change a nested literal. The first of them is that atom.
   */
  List<Goal> trigger(Literal.Symbolic atom, List<Literal> context) {
    BitSet globals = slots.variables();
    Map<String, Integer> outer = slots.enter();
    List<Goal> candidates = new ArrayList<>();
    plain(atom, candidates);
    for (Literal other : context) {
      boolean narrows =
          other instanceof Literal.Symbolic symbolic
              ? symbolic.sign() == Sign.POSITIVE && !symbolic.range().equals(atom.range())
              : other instanceof Literal.Comparison;
      if (narrows) {
        plain(other, candidates);
      }
    }
    slots.leave(outer);
    BitSet bound = (BitSet) slots.constants().clone();
    List<Goal> goals = runnable(candidates, bound);
    globals.and(bound);
    goals.add(new Goal.Distinct(toArray(globals)));
    return goals;
  }

  /** Takes out the goals that can run without the rest of the rule, and notes what they bind. */
  private static List<Goal> runnable(List<Goal> candidates, BitSet bound) {
    List<Goal> goals = new ArrayList<>();
    int next = 0;
    while (next < candidates.size()) {
      Goal goal = candidates.get(next++);
      if (Turn.of(goal, bound) != Turn.NOT_YET) {
        goals.add(candidates.remove(next - 1));
        for (int slot : goal.slots()) {
          bound.set(slot);
        }
        next = 0;
      }
    }
    return goals;
  }

  private static int[] toArray(BitSet set) {
    int[] members = new int[set.cardinality()];
    int at = 0;
    for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
      members[at++] = member;
    }
    return members;
  }
}
