package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;

/**
 * {@code literal : condition}. In a head or between braces the colon may be absent; the condition
 * is then empty, as it is when nothing follows the colon.
 */
public record ConditionalLiteral(LiteralNode literal, List<LiteralNode> condition, Range range)
    implements BodyNode {
  @Override
  public List<Node> children() {
    return Children.of(literal, condition);
  }
}
