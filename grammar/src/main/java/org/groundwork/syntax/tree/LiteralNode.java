package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;

/** A plain literal: one that may stand in a condition. Its range includes any {@code not}. */
public sealed interface LiteralNode extends BodyNode {
  /** The {@code not}s before it. */
  Negation negation();

  /** An atom. */
  record Symbolic(Negation negation, AtomNode atom, Range range) implements LiteralNode {
    @Override
    public List<Node> children() {
      return Children.of(atom);
    }
  }

  /** {@code a < b}, or with more than one link a chain such as {@code a < b < c}. */
  record Comparison(Negation negation, TermNode first, List<Guard> links, Range range)
      implements LiteralNode {
    @Override
    public List<Node> children() {
      return Children.of(first, links);
    }
  }

  /** {@code #true} or {@code #false}. */
  record Truth(Negation negation, boolean value, Range range) implements LiteralNode {}
}
