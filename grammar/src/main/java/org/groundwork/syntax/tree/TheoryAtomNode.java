package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** {@code &name(arguments) { elements } operator term}. */
public record TheoryAtomNode(
    TermNode.Function name, List<Element> elements, @Nullable Bound guard, Range range)
    implements Node {
  /** {@code tuple : condition}. Either part may be empty. */
  public record Element(List<TheoryTermNode> tuple, List<LiteralNode> condition, Range range)
      implements Node {
    @Override
    public List<Node> children() {
      return Children.of(tuple, condition);
    }
  }

  /** The operator and the term that follow the braces. */
  public record Bound(TheoryTermNode.Operator operator, TheoryTermNode term, Range range)
      implements Node {
    @Override
    public List<Node> children() {
      return Children.of(operator, term);
    }
  }

  @Override
  public List<Node> children() {
    return Children.of(name, elements, guard);
  }
}
