package org.groundwork.syntax.parse;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.TermContext;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TermNode.BinaryOperator;

/**
 * Groups a row of operands and binary operators by precedence. Operator {@code i} stands between
 * operands {@code i} and {@code i + 1}, and {@code first} and {@code last} index operands.
 */
final class Operators {
  /** Longer chains are regrouped, where that keeps their value, so that the tree stays shallow. */
  private static final int LONG_CHAIN = 64;

  private final Placement placement;
  private final TermContext syntax;
  private final List<TermNode> operands;

  private Operators(Placement placement, TermContext syntax, List<TermNode> operands) {
    this.placement = placement;
    this.syntax = syntax;
    this.operands = operands;
  }

  static TermNode group(Placement placement, TermContext syntax, List<TermNode> operands) {
    return new Operators(placement, syntax, operands).group(0, operands.size() - 1);
  }

  private TermNode group(int first, int last) {
    if (first == last) {
      return operands.get(first);
    }
    int[] starts = links(first, last);
    int count = starts.length - 1;
    if (type(starts[1] - 1) == AspParser.POWER) {
      TermNode result = operands.get(last);
      for (int i = last - 1; i >= first; i--) {
        result = join(AspParser.POWER, operands.get(i), result, i, last);
      }
      return result;
    }
    if (count > LONG_CHAIN && isAssociative(starts)) {
      return balance(starts, 0, count, false);
    }
    TermNode result = link(starts, 0);
    for (int i = 1; i < count; i++) {
      result = join(type(starts[i] - 1), result, link(starts, i), first, starts[i + 1] - 1);
    }
    return result;
  }

  /** Where each link of the chain of the loosest operators starts, and then {@code last + 1}. */
  private int[] links(int first, int last) {
    int loosest = Integer.MAX_VALUE;
    int count = 0;
    for (int i = first; i < last; i++) {
      int precedence = precedence(type(i));
      count = precedence < loosest ? 1 : precedence == loosest ? count + 1 : count;
      loosest = Math.min(loosest, precedence);
    }
    int[] starts = new int[count + 2];
    starts[0] = first;
    starts[count + 1] = last + 1;
    int next = 1;
    for (int i = first; i < last; i++) {
      if (precedence(type(i)) == loosest) {
        starts[next++] = i + 1;
      }
    }
    return starts;
  }

  private TermNode link(int[] starts, int index) {
    return group(starts[index], starts[index + 1] - 1);
  }

  private boolean isAssociative(int[] starts) {
    for (int i = 1; i < starts.length - 1; i++) {
      int type = type(starts[i] - 1);
      if (type == AspParser.SLASH || type == AspParser.BACKSLASH || type == AspParser.DOTS) {
        return false;
      }
    }
    return true;
  }

  /**
   * Joins the links from {@code from} up to {@code to}. What is subtracted has its signs flipped.
   */
  private TermNode balance(int[] starts, int from, int to, boolean subtracted) {
    if (to - from == 1) {
      return link(starts, from);
    }
    int middle = (from + to) >>> 1;
    int written = type(starts[middle] - 1);
    boolean minus = written == AspParser.MINUS;
    int type = !subtracted ? written : minus ? AspParser.PLUS : AspParser.MINUS;
    TermNode left = balance(starts, from, middle, subtracted);
    return join(type, left, balance(starts, middle, to, minus), starts[from], starts[to] - 1);
  }

  private TermNode join(int type, TermNode left, TermNode right, int first, int last) {
    Token start = syntax.operands.get(first).start;
    Range range = placement.range(start, syntax.operands.get(last).stop);
    return type == AspParser.DOTS
        ? new TermNode.Interval(left, right, range)
        : new TermNode.Binary(operator(type), left, right, range);
  }

  private int type(int index) {
    return syntax.operators.get(index).getType();
  }

  private static int precedence(int type) {
    return switch (type) {
      case AspParser.DOTS -> 0;
      case AspParser.CARET -> 1;
      case AspParser.QUESTION -> 2;
      case AspParser.AMPERSAND -> 3;
      case AspParser.PLUS, AspParser.MINUS -> 4;
      case AspParser.STAR, AspParser.SLASH, AspParser.BACKSLASH -> 5;
      default -> 6;
    };
  }

  private static BinaryOperator operator(int type) {
    return switch (type) {
      case AspParser.CARET -> BinaryOperator.XOR;
      case AspParser.QUESTION -> BinaryOperator.OR;
      case AspParser.AMPERSAND -> BinaryOperator.AND;
      case AspParser.PLUS -> BinaryOperator.ADD;
      case AspParser.MINUS -> BinaryOperator.SUBTRACT;
      case AspParser.STAR -> BinaryOperator.MULTIPLY;
      case AspParser.SLASH -> BinaryOperator.DIVIDE;
      case AspParser.BACKSLASH -> BinaryOperator.REMAINDER;
      default -> BinaryOperator.POWER;
    };
  }
}
