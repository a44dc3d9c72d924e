package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.OperandContext;
import org.groundwork.syntax.grammar.AspParser.TermContext;

/** Says why a term that stands where an atom should is not one. */
final class NotAnAtom {
  private NotAnAtom() {}

  static Diagnostic explain(Placement placement, TermContext syntax) {
    Range range = placement.range(syntax);
    OperandContext first = syntax.operands.get(0);
    if (syntax.operands.size() > 1 && first.name != null) {
      return operation(placement, syntax);
    }
    if (syntax.operands.size() == 1 && first.start.getType() == AspParser.VARIABLE) {
      return SyntaxErrors.capitalName(range);
    }
    if (first.start.getType() == AspParser.TILDE && first.name != null) {
      Range tilde = placement.range(first.start);
      return error(tilde, "`~` is the bitwise complement, not a negation")
          .withHelp("Write `not a` for default negation, or `-a` for strong negation.")
          .withFix("Replace with `not`", tilde, "not ");
    }
    if (first.start.getType() == AspParser.LEFT_PAREN && syntax.operands.size() == 1) {
      return error(range, "literals cannot be put in parentheses")
          .withHelp(
              "Leave the parentheses out. For alternatives in a body, write a rule for each.");
    }
    return term(range);
  }

  private static Diagnostic operation(Placement placement, TermContext syntax) {
    Token operator = syntax.operators.get(0);
    Range before = placement.range(syntax.operands.get(0).stop);
    Range range = placement.range(operator);
    boolean newLine = range.source().line(range.start()) > range.source().line(before.end());
    if (newLine && (operator.getType() == AspParser.MINUS)) {
      return SyntaxErrors.missingFullStop(before);
    }
    OperandContext first = syntax.operands.get(0);
    Range whole = placement.range(syntax);
    if (operator.getType() == AspParser.MINUS
        && first.parameters == null
        && before.end() == range.start()) {
      return error(range, "a name cannot contain `-`")
          .withHelp("Write `_` in its place.")
          .withFix("Replace with `_`", range, "_");
    }
    if (operator.getType() == AspParser.AMPERSAND || operator.getType() == AspParser.CARET) {
      return error(range, quote(range) + " is a bitwise operator, and does not join literals")
          .withHelp("Separate the literals of a body with commas.")
          .withFix("Replace with `,`", range, ",");
    }
    return term(whole);
  }

  private static Diagnostic term(Range range) {
    return error(range, quote(range) + " is a term, but an atom is needed here")
        .withHelp(
            "An atom is a name that starts in lower case, with any arguments in parentheses. To"
                + " test a value, compare it, as in `X > 0`.");
  }
}
