package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Element;
import org.groundwork.core.Literal;
import org.groundwork.core.Sign;
import org.groundwork.syntax.tree.BodyNode;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.LiteralNode;

/** Translates a body into alternative conjunctions, each of which makes a rule. */
final class BodyTranslator {
  private final TermTranslator terms;
  private final LiteralTranslator literals;
  private final AggregateTranslator aggregates;
  private final TheoryTranslator theories;

  BodyTranslator(
      TermTranslator terms,
      LiteralTranslator literals,
      AggregateTranslator aggregates,
      TheoryTranslator theories) {
    this.terms = terms;
    this.literals = literals;
    this.aggregates = aggregates;
    this.theories = theories;
  }

  List<List<Literal>> bodies(List<? extends BodyNode> nodes) {
    List<List<List<Literal>>> positions = new ArrayList<>(nodes.size());
    for (BodyNode node : nodes) {
      positions.add(alternatives(node));
    }
    return Pools.conjoin(positions);
  }

  /** That one of the consequents holds wherever the node's condition does. */
  List<Literal> conditionals(List<List<Literal>> consequents, ConditionalLiteral node) {
    List<Literal> conjunction = new ArrayList<>();
    for (List<Literal> condition : literals.condition(node.condition())) {
      conjunction.add(new Literal.Conditional(consequents, condition, node.range()));
    }
    return conjunction;
  }

  private List<List<Literal>> alternatives(BodyNode node) {
    if (node instanceof LiteralNode literal) {
      return literals.literal(literal);
    } else if (node instanceof ConditionalLiteral conditional) {
      return List.of(conditionals(literals.literal(conditional.literal()), conditional));
    }
    List<? extends Literal> unpooled;
    if (node instanceof BodyNode.Aggregate aggregate) {
      unpooled = aggregate(aggregate);
    } else if (node instanceof BodyNode.Cardinality cardinality) {
      unpooled = cardinality(cardinality);
    } else {
      unpooled = theories.literals((BodyNode.Theory) node);
    }
    List<List<Literal>> alternatives = new ArrayList<>();
    for (Literal literal : unpooled) {
      List<Literal> conjunction = terms.intervals(Literals.globalTerms(literal));
      conjunction.add(literal);
      alternatives.add(conjunction);
    }
    return alternatives;
  }

  private List<Literal> aggregate(BodyNode.Aggregate node) {
    List<Element> elements = new ArrayList<>();
    for (BodyNode.Element element : node.elements()) {
      aggregates.addElements(element.tuple(), element.condition(), elements);
    }
    Sign sign = LiteralTranslator.sign(node.negation());
    Literal.Aggregate.Function function = AggregateTranslator.function(node.function());
    List<Literal> unpooled = new ArrayList<>();
    for (List<Literal.Aggregate.Guard> guards : aggregates.guards(node.left(), node.right())) {
      unpooled.add(new Literal.Aggregate(sign, function, elements, guards, false, node.range()));
    }
    return unpooled;
  }

  private List<Literal> cardinality(BodyNode.Cardinality node) {
    List<Element> elements = new ArrayList<>();
    for (ConditionalLiteral element : node.elements()) {
      elements.addAll(aggregates.counting(element));
    }
    Sign sign = LiteralTranslator.sign(node.negation());
    Literal.Aggregate.Function count = Literal.Aggregate.Function.COUNT;
    List<Literal> unpooled = new ArrayList<>();
    for (List<Literal.Aggregate.Guard> guards : aggregates.guards(node.left(), node.right())) {
      unpooled.add(new Literal.Aggregate(sign, count, elements, guards, true, node.range()));
    }
    return unpooled;
  }
}
