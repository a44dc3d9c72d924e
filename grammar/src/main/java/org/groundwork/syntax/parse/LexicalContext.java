package org.groundwork.syntax.parse;

import org.groundwork.syntax.grammar.AspParser;

/** What the tokens of a statement so far mean for the reading of the next one. */
final class LexicalContext {
  /** Where we are in {@code &name(arguments) { terms : condition; ... } guard}. */
  private enum TheoryPart {
    OUTSIDE,
    NAME,
    TERMS,
    CONDITION,
    GUARD
  }

  private TheoryPart part = TheoryPart.OUTSIDE;

  /** The depth at which the theory atom started. */
  private int theoryDepth;

  private int depth;
  private int openBars;
  private int count;
  private int firstType;
  private int lastType;
  private boolean afterOperand;
  private boolean inHead = true;

  /** The number of open brackets and bars. */
  int depth() {
    return depth;
  }

  /** Whether the statement has had neither a {@code :-} nor a directive's keyword. */
  boolean inHead() {
    return inHead;
  }

  boolean afterOperand() {
    return afterOperand;
  }

  boolean inAbsoluteValue() {
    return openBars > 0;
  }

  /** Whether we are right after {@code #script (language)}. */
  boolean atCode() {
    return firstType == AspParser.SCRIPT && count == 4 && lastType == AspParser.RIGHT_PAREN;
  }

  /** Whether operator characters run together into theory operators. */
  boolean inTheoryTerm() {
    return firstType == AspParser.THEORY
        ? depth > 1
        : part == TheoryPart.TERMS || part == TheoryPart.GUARD;
  }

  void pass(Lexeme token) {
    int type = token.getType();
    if (token.closes() && depth > 0) {
      depth--;
    }
    if (part != TheoryPart.OUTSIDE) {
      part = partAfter(type);
    } else if (type == AspParser.AMPERSAND && !afterOperand) {
      part = TheoryPart.NAME;
      theoryDepth = depth;
    }
    depth += token.opens() ? 1 : 0;
    openBars += type == AspParser.LEFT_BAR ? 1 : type == AspParser.RIGHT_BAR ? -1 : 0;
    inHead &= type != AspParser.IF && type != AspParser.WEAK_IF && !token.isDirective();
    firstType = count++ == 0 ? type : firstType;
    lastType = type;
    afterOperand = token.endsOperand();
  }

  private TheoryPart partAfter(int type) {
    if (depth > theoryDepth) {
      boolean inElement = depth == theoryDepth + 1;
      if (inElement && part == TheoryPart.TERMS && type == AspParser.COLON) {
        return TheoryPart.CONDITION;
      }
      boolean endsCondition = part == TheoryPart.CONDITION && type == AspParser.SEMICOLON;
      return inElement && endsCondition ? TheoryPart.TERMS : part;
    }
    return switch (type) {
      case AspParser.LEFT_BRACE -> part == TheoryPart.NAME ? TheoryPart.TERMS : part;
      case AspParser.RIGHT_BRACE -> TheoryPart.GUARD;
      case AspParser.COMMA, AspParser.SEMICOLON, AspParser.COLON, AspParser.IF, AspParser.DOT ->
          TheoryPart.OUTSIDE;
      default -> part;
    };
  }
}
