package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** A member of a body. Its range includes any {@code not}. */
public sealed interface BodyNode extends Node
    permits LiteralNode,
        ConditionalLiteral,
        BodyNode.Aggregate,
        BodyNode.Cardinality,
        BodyNode.Theory {
  /** {@code 1 < #sum { tuple : condition } < 9}. */
  record Aggregate(
      Negation negation,
      @Nullable Guard left,
      AggregateFunction function,
      List<Element> elements,
      @Nullable Guard right,
      Range range)
      implements BodyNode {
    @Override
    public List<Node> children() {
      return Children.of(left, elements, right);
    }
  }

  /** {@code tuple : condition}. Either part may be empty. */
  record Element(List<TermNode> tuple, List<LiteralNode> condition, Range range) implements Node {
    @Override
    public List<Node> children() {
      return Children.of(tuple, condition);
    }
  }

  /** {@code 1 { literal : condition } 9}, which counts literals. */
  record Cardinality(
      Negation negation,
      @Nullable Guard left,
      List<ConditionalLiteral> elements,
      @Nullable Guard right,
      Range range)
      implements BodyNode {
    @Override
    public List<Node> children() {
      return Children.of(left, elements, right);
    }
  }

  /** A theory atom. */
  record Theory(Negation negation, TheoryAtomNode atom, Range range) implements BodyNode {
    @Override
    public List<Node> children() {
      return Children.of(atom);
    }
  }
}
