package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.groundwork.core.Element;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.AggregateFunction;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.Guard;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Translates the guards and elements that aggregates have in bodies and heads alike. */
final class AggregateTranslator {
  private static final int SIGNS = Sign.values().length;

  private final TermTranslator terms;
  private final LiteralTranslator literals;

  /** Tuples below this number stand for atoms: by sign, with and without a wildcard. */
  private int nextComparison = 2 * SIGNS;

  AggregateTranslator(TermTranslator terms, LiteralTranslator literals) {
    this.terms = terms;
    this.literals = literals;
  }

  static Literal.Aggregate.Function function(AggregateFunction function) {
    return switch (function) {
      case COUNT -> Literal.Aggregate.Function.COUNT;
      case SUM -> Literal.Aggregate.Function.SUM;
      case SUM_PLUS -> Literal.Aggregate.Function.SUM_PLUS;
      case MIN -> Literal.Aggregate.Function.MIN;
      case MAX -> Literal.Aggregate.Function.MAX;
    };
  }

  /** The guards, once for each choice from their pools. */
  List<List<Literal.Aggregate.Guard>> guards(@Nullable Guard left, @Nullable Guard right) {
    List<List<Literal.Aggregate.Guard>> positions = new ArrayList<>();
    if (left != null) {
      positions.add(guards(LiteralTranslator.order(left.relation()).mirrored(), left.term()));
    }
    if (right != null) {
      positions.add(guards(LiteralTranslator.order(right.relation()), right.term()));
    }
    return Pools.combine(positions);
  }

  private List<Literal.Aggregate.Guard> guards(Order order, TermNode node) {
    List<Literal.Aggregate.Guard> guards = new ArrayList<>();
    for (Term term : terms.terms(node)) {
      guards.add(new Literal.Aggregate.Guard(order, term));
    }
    return guards;
  }

  /** Adds the elements for {@code tuple : condition}. */
  void addElements(List<TermNode> tuple, List<LiteralNode> condition, List<Element> elements) {
    List<List<Literal>> conditions = literals.condition(condition);
    for (List<Term> members : terms.tuples(tuple)) {
      for (List<Literal> conjunction : conditions) {
        Pools.add(
            elements, new Element(members, Literals.concat(conjunction, terms.intervals(members))));
      }
    }
  }

  /**
   * The elements that count {@code literal : condition}. The last literal of each is the counted
   * one.
   */
  List<Element> counting(ConditionalLiteral node) {
    List<Element> elements = new ArrayList<>();
    List<List<Literal>> conditions = literals.condition(node.condition());
    for (List<Literal> counted : literals.literal(node.literal())) {
      for (List<Literal> condition : conditions) {
        Pools.add(elements, new Element(tupleFor(counted), Literals.concat(condition, counted)));
      }
    }
    return elements;
  }

  /** An atom counts once with each sign. A comparison counts for each value of its variables. */
  private List<Term> tupleFor(List<Literal> counted) {
    List<Term> tuple = new ArrayList<>();
    if (counted.get(counted.size() - 1) instanceof Literal.Symbolic symbolic) {
      Signature predicate = symbolic.atom().predicate();
      List<Term> arguments = symbolic.atom().arguments();
      boolean projected =
          symbolic.sign() != Sign.POSITIVE && Projections.hasWildcard(arguments, Set.of());
      tuple.add(new Term.Numeral(symbolic.sign().ordinal() + (projected ? SIGNS : 0)));
      tuple.add(new Term.Function(predicate.name(), predicate.negated(), List.of()));
      tuple.addAll(projected ? Projections.withoutWildcards(arguments) : arguments);
    } else {
      tuple.add(new Term.Numeral(nextComparison++));
      tuple.addAll(Variables.ofLiterals(counted).values());
    }
    return tuple;
  }
}
