package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.ArgumentListContext;
import org.groundwork.syntax.grammar.AspParser.ArgumentsContext;
import org.groundwork.syntax.grammar.AspParser.OperandContext;
import org.groundwork.syntax.grammar.AspParser.TermContext;
import org.groundwork.syntax.grammar.AspParser.TupleMembersContext;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TermNode.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds terms, and the atoms that the grammar reads as terms. */
final class TermBuilder {
  private static final List<List<TermNode>> NO_ARGUMENTS = List.of(List.of());

  private final Placement placement;
  private final List<Diagnostic> warnings;

  TermBuilder(Placement placement, List<Diagnostic> warnings) {
    this.placement = placement;
    this.warnings = warnings;
  }

  /** A term that is no part of another. */
  TermNode term(TermContext syntax) {
    return Nesting.checked(subterm(syntax));
  }

  @Nullable TermNode optional(@Nullable TermContext syntax) {
    return syntax == null ? null : term(syntax);
  }

  List<TermNode> terms(List<TermContext> syntax) {
    TermNode[] terms = new TermNode[syntax.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = term(syntax.get(i));
    }
    return List.of(terms);
  }

  AtomNode atom(TermContext syntax) {
    OperandContext operand = syntax.operands.get(0);
    boolean negated = operand.signs.size() == 1 && operand.start.getType() == AspParser.MINUS;
    if (syntax.operands.size() > 1
        || operand.name == null
        || operand.call != null
        || operand.signs.size() > (negated ? 1 : 0)) {
      throw new SyntaxException(NotAnAtom.explain(placement, syntax));
    }
    return Nesting.checked(
        new AtomNode(
            negated,
            placement.text(operand.name),
            placement.range(operand.name),
            alternatives(operand.parameters),
            placement.range(syntax)));
  }

  TermNode.Function function(Token name, @Nullable ArgumentsContext arguments) {
    Range nameRange = placement.range(name);
    Range range = arguments == null ? nameRange : placement.range(name, arguments.stop);
    return new TermNode.Function(placement.text(name), nameRange, alternatives(arguments), range);
  }

  /** The term that one token makes. */
  TermNode simple(Token token) {
    Range range = placement.range(token);
    return switch (token.getType()) {
      case AspParser.VARIABLE -> new TermNode.Variable(range.text(), range);
      case AspParser.NUMBER -> new TermNode.Numeral(number(token), range);
      case AspParser.STRING -> new TermNode.Text(string(token), range);
      case AspParser.INFIMUM -> new TermNode.Infimum(range);
      case AspParser.SUPREMUM -> new TermNode.Supremum(range);
      default -> new TermNode.Anonymous(range);
    };
  }

  int number(Token token) {
    long value = magnitude(token);
    if (value > Integer.MAX_VALUE) {
      Range range = placement.range(token);
      String message = quote(range) + " does not fit in 32 bits, and wraps to " + (int) value;
      warnings.add(
          new Diagnostic(Severity.WARNING, "overflow", range, message)
              .withHelp(
                  "Integers run from -2147483648 to 2147483647. Scale the numbers down, or put"
                      + " this one in quotes if it only names something."));
    }
    return (int) value;
  }

  String string(Token token) {
    Range range = placement.range(token);
    return Strings.unescape(range.source().text(range.start() + 1, range.end() - 1));
  }

  private long magnitude(Token token) {
    Range range = placement.range(token);
    return Numerals.value(range.source().bytes(), range.start(), range.end());
  }

  private TermNode subterm(TermContext syntax) {
    if (syntax.operands.size() == 1) {
      return operand(syntax.operands.get(0));
    }
    List<TermNode> operands = new ArrayList<>(syntax.operands.size());
    for (OperandContext operand : syntax.operands) {
      operands.add(operand(operand));
    }
    return Operators.group(placement, syntax, operands);
  }

  private List<TermNode> subterms(List<TermContext> syntax) {
    TermNode[] terms = new TermNode[syntax.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = subterm(syntax.get(i));
    }
    return List.of(terms);
  }

  private TermNode operand(OperandContext syntax) {
    int signs = syntax.signs.size();
    TermNode term;
    if (signs > 0 && isLeastInteger(syntax.signs.get(signs - 1), syntax.stop)) {
      Range range = placement.range(syntax.signs.get(--signs), syntax.stop);
      term = new TermNode.Numeral(Integer.MIN_VALUE, range);
    } else {
      term = unsigned(syntax);
    }
    while (signs > 0) {
      Token sign = syntax.signs.get(--signs);
      UnaryOperator operator =
          sign.getType() == AspParser.MINUS ? UnaryOperator.NEGATE : UnaryOperator.COMPLEMENT;
      term = new TermNode.Unary(operator, term, placement.range(sign, syntax.stop));
    }
    return term;
  }

  /** {@code -2147483648} fits, although its digits alone do not. */
  private boolean isLeastInteger(Token sign, Token digits) {
    return sign.getType() == AspParser.MINUS
        && digits.getType() == AspParser.NUMBER
        && -magnitude(digits) == Integer.MIN_VALUE;
  }

  private TermNode unsigned(OperandContext syntax) {
    if (syntax.simple != null) {
      return simple(syntax.simple);
    }
    if (syntax.name != null) {
      TermNode.Function function = function(syntax.name, syntax.parameters);
      if (syntax.call == null) {
        return function;
      }
      Range range = placement.range(syntax.call, syntax.stop);
      return new TermNode.Call(
          function.name(), function.nameRange(), function.alternatives(), range);
    }
    Range range = placement.range(syntax.open, syntax.stop);
    if (syntax.tuples.isEmpty()) {
      TermNode operand = pool(subterms(syntax.absolutes), range);
      return new TermNode.Unary(UnaryOperator.ABSOLUTE, operand, range);
    }
    TermNode[] alternatives = new TermNode[syntax.tuples.size()];
    for (int i = 0; i < alternatives.length; i++) {
      TupleMembersContext tuple = syntax.tuples.get(i);
      List<TermNode> members = subterms(tuple.members);
      boolean alone = alternatives.length == 1;
      alternatives[i] =
          members.size() == 1 && tuple.comma == null
              ? members.get(0)
              : new TermNode.Tuple(members, alone ? range : placement.range(tuple));
    }
    return pool(List.of(alternatives), range);
  }

  private static TermNode pool(List<TermNode> alternatives, Range range) {
    return alternatives.size() == 1 ? alternatives.get(0) : new TermNode.Pool(alternatives, range);
  }

  private List<List<TermNode>> alternatives(@Nullable ArgumentsContext syntax) {
    if (syntax == null) {
      return NO_ARGUMENTS;
    }
    if (syntax.alternatives.size() == 1) {
      return List.of(subterms(syntax.alternatives.get(0).members));
    }
    List<List<TermNode>> alternatives = new ArrayList<>(syntax.alternatives.size());
    for (ArgumentListContext arguments : syntax.alternatives) {
      alternatives.add(subterms(arguments.members));
    }
    return List.copyOf(alternatives);
  }
}
