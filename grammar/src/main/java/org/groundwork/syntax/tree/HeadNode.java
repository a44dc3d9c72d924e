package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** The head of a rule. */
public sealed interface HeadNode extends Node {
  /** One literal with no colon: usually an atom, but {@code not a} or {@code X < Y} may be too. */
  record Simple(LiteralNode literal, Range range) implements HeadNode {
    @Override
    public List<Node> children() {
      return Children.of(literal);
    }
  }

  /**
   * Several literals, separated by {@code ;}, {@code |}, {@code ,} or {@code v}, or one with a
   * colon.
   */
  record Disjunction(List<ConditionalLiteral> elements, Range range) implements HeadNode {
    @Override
    public List<Node> children() {
      return Children.of(elements);
    }
  }

  /** {@code 1 { literal : condition } 9}. */
  record Choice(
      @Nullable Guard left, List<ConditionalLiteral> elements, @Nullable Guard right, Range range)
      implements HeadNode {
    @Override
    public List<Node> children() {
      return Children.of(left, elements, right);
    }
  }

  /** {@code 1 < #sum { tuple : literal : condition } < 9}. */
  record Aggregate(
      @Nullable Guard left,
      AggregateFunction function,
      List<Element> elements,
      @Nullable Guard right,
      Range range)
      implements HeadNode {
    @Override
    public List<Node> children() {
      return Children.of(left, elements, right);
    }
  }

  /** {@code tuple : literal : condition}. The tuple and the condition may be empty. */
  record Element(List<TermNode> tuple, ConditionalLiteral literal, Range range) implements Node {
    @Override
    public List<Node> children() {
      return Children.of(tuple, literal);
    }
  }

  /** A theory atom. */
  record Theory(TheoryAtomNode atom, Range range) implements HeadNode {
    @Override
    public List<Node> children() {
      return Children.of(atom);
    }
  }
}
