package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.tree.Guard;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Negation;
import org.groundwork.syntax.tree.Relation;
import org.groundwork.syntax.tree.TermNode;

/**
 * Translates plain literals. The result is a list of alternatives, one of which must hold, and each
 * is a conjunction: the literal, after those for its intervals.
 */
final class LiteralTranslator {
  private final TermTranslator terms;

  LiteralTranslator(TermTranslator terms) {
    this.terms = terms;
  }

  List<List<Literal>> condition(List<LiteralNode> nodes) {
    List<List<List<Literal>>> positions = new ArrayList<>(nodes.size());
    for (LiteralNode node : nodes) {
      positions.add(literal(node));
    }
    return Pools.conjoin(positions);
  }

  List<List<Literal>> literal(LiteralNode node) {
    return literal(node, sign(node.negation()));
  }

  private List<List<Literal>> literal(LiteralNode node, Sign sign) {
    if (node instanceof LiteralNode.Truth truth) {
      return List.of(List.of(Literals.truth(truth.value() != (sign == Sign.NOT), node.range())));
    }
    if (node instanceof LiteralNode.Comparison comparison) {
      return comparison(comparison, sign == Sign.NOT);
    }
    List<List<Literal>> alternatives = new ArrayList<>();
    for (Atom atom : terms.atoms(((LiteralNode.Symbolic) node).atom())) {
      List<Literal> conjunction = terms.intervals(atom.arguments());
      conjunction.add(new Literal.Symbolic(sign, atom, node.range()));
      alternatives.add(conjunction);
    }
    return alternatives;
  }

  /** The literal with one more {@code not} before it. */
  List<List<Literal>> negated(LiteralNode node) {
    return literal(node, node.negation() == Negation.NOT ? Sign.NOT_NOT : Sign.NOT);
  }

  static Sign sign(Negation negation) {
    return switch (negation) {
      case NONE -> Sign.POSITIVE;
      case NOT -> Sign.NOT;
      case NOT_NOT -> Sign.NOT_NOT;
    };
  }

  static Order order(Relation relation) {
    return switch (relation) {
      case EQUAL -> Order.EQUAL;
      case NOT_EQUAL -> Order.NOT_EQUAL;
      case LESS -> Order.LESS;
      case LESS_OR_EQUAL -> Order.LESS_OR_EQUAL;
      case GREATER -> Order.GREATER;
      case GREATER_OR_EQUAL -> Order.GREATER_OR_EQUAL;
    };
  }

  /** A negated chain has one alternative for each link: that it is the first to fail. */
  private List<List<Literal>> comparison(LiteralNode.Comparison node, boolean negated) {
    List<TermNode> operands = new ArrayList<>(List.of(node.first()));
    for (Guard link : node.links()) {
      operands.add(link.term());
    }
    List<List<Literal>> alternatives = new ArrayList<>();
    for (List<Term> chain : terms.tuples(operands)) {
      List<Literal> holding = terms.intervals(chain);
      for (int i = 0; i < node.links().size(); i++) {
        Order order = order(node.links().get(i).relation());
        Term left = chain.get(i);
        Term right = chain.get(i + 1);
        if (negated) {
          Literal failing = new Literal.Comparison(left, order.negated(), right, node.range());
          Pools.add(alternatives, Literals.concat(holding, List.of(failing)));
        }
        holding.add(new Literal.Comparison(left, order, right, node.range()));
      }
      if (!negated) {
        alternatives.add(assignDirectly(holding));
      }
    }
    return alternatives;
  }

  /** Makes one literal of {@code X = low..high}. */
  private List<Literal> assignDirectly(List<Literal> conjunction) {
    if (conjunction.size() == 2
        && conjunction.get(0) instanceof Literal.Interval interval
        && conjunction.get(1) instanceof Literal.Comparison equation
        && equation.order() == Order.EQUAL
        && equation.left() instanceof Term.Variable left
        && equation.right() instanceof Term.Variable right) {
      Term.Variable target = terms.intervalOf(left) == null ? left : right;
      return List.of(
          new Literal.Interval(target, interval.low(), interval.high(), equation.range()));
    }
    return conjunction;
  }
}
