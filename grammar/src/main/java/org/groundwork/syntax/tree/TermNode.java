package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;

/** A term as written, with its pools and intervals. */
public sealed interface TermNode extends Node {
  /** An integer, wrapped to 32 bits. A minus sign is a {@link Unary}, except in -2147483648. */
  record Numeral(int value, Range range) implements TermNode {}

  /** A string, with its escapes resolved. */
  record Text(String value, Range range) implements TermNode {}

  /** {@code #inf}. */
  record Infimum(Range range) implements TermNode {}

  /** {@code #sup}. */
  record Supremum(Range range) implements TermNode {}

  /** A named variable. */
  record Variable(String name, Range range) implements TermNode {}

  /** {@code _}. */
  record Anonymous(Range range) implements TermNode {}

  /**
   * A symbolic constant or a function term.
   *
   * @param alternatives the argument lists that {@code ;} separates: always at least one, and one
   *     empty list for a constant
   */
  record Function(String name, Range nameRange, List<List<TermNode>> alternatives, Range range)
      implements TermNode {
    /** Whether this is a name with no arguments. */
    public boolean isConstant() {
      return alternatives.size() == 1 && alternatives.get(0).isEmpty();
    }

    @Override
    public List<Node> children() {
      return Children.of(alternatives);
    }
  }

  /** {@code @name(...)}, a call of a script. The alternatives are as in a {@link Function}. */
  record Call(String name, Range nameRange, List<List<TermNode>> alternatives, Range range)
      implements TermNode {
    @Override
    public List<Node> children() {
      return Children.of(alternatives);
    }
  }

  /** {@code ()}, {@code (a,)} or {@code (a,b)}. */
  record Tuple(List<TermNode> members, Range range) implements TermNode {
    @Override
    public List<Node> children() {
      return Children.of(members);
    }
  }

  /** {@code (a;b)}, or what stands between the bars of {@code |a;b|}: two or more alternatives. */
  record Pool(List<TermNode> alternatives, Range range) implements TermNode {
    @Override
    public List<Node> children() {
      return Children.of(alternatives);
    }
  }

  /** {@code low..high}. */
  record Interval(TermNode low, TermNode high, Range range) implements TermNode {
    @Override
    public List<Node> children() {
      return Children.of(low, high);
    }
  }

  /** An operation on one term. */
  record Unary(UnaryOperator operator, TermNode operand, Range range) implements TermNode {
    @Override
    public List<Node> children() {
      return Children.of(operand);
    }
  }

  /**
   * An operation on two terms. A very long sum, or other chain of an associative operator, is
   * regrouped into a balanced tree with the same value.
   */
  record Binary(BinaryOperator operator, TermNode left, TermNode right, Range range)
      implements TermNode {
    @Override
    public List<Node> children() {
      return Children.of(left, right);
    }
  }

  /** {@code -a}, {@code ~a} and {@code |a|}. */
  enum UnaryOperator {
    NEGATE,
    COMPLEMENT,
    ABSOLUTE
  }

  /** In this order: {@code + - * / \ ** & ? ^}. */
  enum BinaryOperator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER,
    AND,
    OR,
    XOR
  }
}
