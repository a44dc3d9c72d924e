package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** {@code weight@priority, terms} in a weak constraint or an optimisation statement. */
public record Cost(TermNode weight, @Nullable TermNode priority, List<TermNode> terms, Range range)
    implements Node {
  @Override
  public List<Node> children() {
    return Children.of(weight, priority, terms);
  }
}
