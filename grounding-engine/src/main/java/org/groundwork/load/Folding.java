package org.groundwork.load;

import java.util.List;
import org.groundwork.core.Operator;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.TermNode;

/**
 * Builds core terms, and carries out each operation whose operands are known. One that is undefined
 * is left as it is, for the grounding to meet and report.
 */
public final class Folding {
  private final List<Diagnostic> diagnostics;

  /** Overflows are reported to {@code diagnostics}. */
  public Folding(List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The term for a numeral, a string, {@code #inf} or {@code #sup}. */
  public static Term simple(TermNode node) {
    if (node instanceof TermNode.Numeral numeral) {
      return new Term.Numeral(numeral.value());
    }
    if (node instanceof TermNode.Text text) {
      return new Term.Text(text.value());
    }
    return node instanceof TermNode.Infimum ? Term.Extreme.INFIMUM : Term.Extreme.SUPREMUM;
  }

  /** The node's operation on the given operand. */
  public Term apply(TermNode.Unary node, Term operand) {
    Operator operator =
        switch (node.operator()) {
          case NEGATE -> Operator.NEGATE;
          case COMPLEMENT -> Operator.COMPLEMENT;
          case ABSOLUTE -> Operator.ABSOLUTE;
        };
    if (operand instanceof Term.Numeral numeral) {
      return numeral(operator.apply(numeral.value(), 0), node.range());
    }
    if (operator == Operator.NEGATE && operand instanceof Term.Function function) {
      return new Term.Function(function.name(), !function.negated(), function.arguments());
    }
    return new Term.Unary(operator, operand, node.range());
  }

  /** The node's operation on the given operands. */
  public Term apply(TermNode.Binary node, Term left, Term right) {
    Operator operator = operator(node.operator());
    if (left instanceof Term.Numeral first && right instanceof Term.Numeral second) {
      long value = operator.apply(first.value(), second.value());
      if (value != Operator.UNDEFINED) {
        return numeral(value, node.range());
      }
    }
    return new Term.Binary(operator, left, right, node.range());
  }

  private Term numeral(long value, Range range) {
    int wrapped = (int) value;
    if (wrapped != value) {
      String message =
          "integer overflow: the result does not fit in 32 bits and becomes " + wrapped;
      diagnostics.add(new Diagnostic(Severity.WARNING, "overflow", range, message));
    }
    return new Term.Numeral(wrapped);
  }

  private static Operator operator(TermNode.BinaryOperator operator) {
    return switch (operator) {
      case ADD -> Operator.ADD;
      case SUBTRACT -> Operator.SUBTRACT;
      case MULTIPLY -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case REMAINDER -> Operator.REMAINDER;
      case POWER -> Operator.POWER;
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case XOR -> Operator.XOR;
    };
  }
}
