package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;

/** A term in a theory atom. Only the {@code #theory} says how its operators group. */
public sealed interface TheoryTermNode extends Node {
  /** A number, a string, a constant, a variable, {@code #inf} or {@code #sup}. */
  record Simple(TermNode term, Range range) implements TheoryTermNode {
    @Override
    public List<Node> children() {
      return Children.of(term);
    }
  }

  /** {@code name(arguments)}. */
  record Function(String name, Range nameRange, List<TheoryTermNode> arguments, Range range)
      implements TheoryTermNode {
    @Override
    public List<Node> children() {
      return Children.of(arguments);
    }
  }

  /** A tuple, a list or a set. {@code (a)} is not one: it is {@code a}. */
  record Sequence(Brackets brackets, List<TheoryTermNode> members, Range range)
      implements TheoryTermNode {
    @Override
    public List<Node> children() {
      return Children.of(members);
    }
  }

  /** {@code ( )}, {@code [ ]} and <code>{ }</code>. */
  enum Brackets {
    TUPLE,
    LIST,
    SET
  }

  /**
   * Terms with at least one operator among them, not yet grouped. An operand that is itself
   * unparsed stood in parentheses.
   */
  record Unparsed(List<Operand> operands, Range range) implements TheoryTermNode {
    @Override
    public List<Node> children() {
      return Children.of(operands);
    }
  }

  /**
   * A term and the operators before it. In each operand but the first, the first operator is
   * binary. All others are unary.
   */
  record Operand(List<Operator> operators, TheoryTermNode term, Range range) implements Node {
    @Override
    public List<Node> children() {
      return Children.of(operators, term);
    }
  }

  /** A run of operator characters, or {@code not}. */
  record Operator(String symbol, Range range) implements Node {}
}
