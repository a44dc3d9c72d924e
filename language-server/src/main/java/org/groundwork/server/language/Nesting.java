package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.jspecify.annotations.Nullable;

/** Follows the tokens of a statement, which may be unfinished, and tells what can come next. */
final class Nesting {
  /**
   * An open parenthesis.
   *
   * @param name the token before it, if that names an atom
   * @param argument the number of commas since the parenthesis or the last semicolon
   */
  record Call(@Nullable Lexeme name, int argument) {}

  private final List<Call> open = new ArrayList<>();
  private @Nullable Lexeme last;
  private boolean head = true;
  private boolean afterOperator;
  private boolean lastNamesAtom;
  private boolean signature;

  /** Whether a colon ends a tuple of terms here: in an aggregate's braces, but not a choice's. */
  private boolean tupleBraces;

  private boolean inTuple;

  void pass(Lexeme token) {
    boolean namesAtom = token.is(AspParser.NAME) && !expectsTerm();
    boolean sign = token.is(AspParser.MINUS) && (last == null || !last.endsOperand());
    if (!sign) {
      afterOperator = isOperator(token) || token.is(AspParser.CONST) || token.is(AspParser.AT);
      signature =
          token.is(AspParser.SHOW) || token.is(AspParser.DEFINED) || token.is(AspParser.PROJECT);
    }
    if (token.is(AspParser.LEFT_PAREN)) {
      open.add(new Call(lastNamesAtom ? last : null, 0));
    } else if (inParentheses() && !token.is(AspParser.IF)) {
      passArgument(token);
    } else {
      passOutside(token);
    }
    lastNamesAtom = namesAtom;
    last = token;
  }

  private void passArgument(Lexeme token) {
    int top = open.size() - 1;
    Call call = open.get(top);
    if (token.is(AspParser.RIGHT_PAREN)) {
      open.remove(top);
    } else if (isComma(token)) {
      open.set(top, new Call(call.name(), call.argument() + 1));
    } else if (token.is(AspParser.SEMICOLON)) {
      open.set(top, new Call(call.name(), 0));
    }
  }

  private void passOutside(Lexeme token) {
    switch (token.getType()) {
      case AspParser.LEFT_BRACE -> {
        tupleBraces = last != null && takesTuples(last);
        inTuple = tupleBraces;
      }
      case AspParser.RIGHT_BRACE -> {
        tupleBraces = false;
        inTuple = false;
      }
      case AspParser.SEMICOLON -> inTuple = tupleBraces;
      case AspParser.LEFT_BRACKET -> inTuple = true;
      case AspParser.COLON, AspParser.IF, AspParser.WEAK_IF -> {
        open.clear();
        inTuple = false;
        head = false;
      }
      default -> head &= !token.isDirective() || token.is(AspParser.EXTERNAL);
    }
  }

  boolean atStart() {
    return last == null;
  }

  boolean inHead() {
    return head;
  }

  boolean inParentheses() {
    return !open.isEmpty();
  }

  /** Whether a name here would be a term and not an atom. */
  boolean expectsTerm() {
    return inParentheses() || inTuple || afterOperator;
  }

  /** Whether {@code name/arity} can come next. */
  boolean expectsSignature() {
    return signature;
  }

  /** The outermost open parenthesis, which is the only one that can be an atom's. */
  Optional<Call> outermost() {
    return open.stream().findFirst();
  }

  /** The arguments in the parenthesis at {@code opening}, up to its end or that of the tokens. */
  static int countArguments(List<Lexeme> tokens, int opening) {
    int depth = 0;
    int commas = 0;
    for (Lexeme token : tokens.subList(opening, tokens.size())) {
      depth += token.is(AspParser.LEFT_PAREN) ? 1 : token.is(AspParser.RIGHT_PAREN) ? -1 : 0;
      if (depth == 0 || token.is(AspParser.IF) || (depth == 1 && token.is(AspParser.SEMICOLON))) {
        break;
      }
      commas += depth == 1 && isComma(token) ? 1 : 0;
    }
    return commas + 1;
  }

  static boolean isOperator(Lexeme token) {
    return switch (token.getType()) {
      case AspParser.EQUAL,
          AspParser.NOT_EQUAL,
          AspParser.LESS,
          AspParser.LESS_OR_EQUAL,
          AspParser.GREATER,
          AspParser.GREATER_OR_EQUAL,
          AspParser.DOTS,
          AspParser.PLUS,
          AspParser.MINUS,
          AspParser.STAR,
          AspParser.SLASH,
          AspParser.BACKSLASH,
          AspParser.POWER,
          AspParser.CARET,
          AspParser.TILDE,
          AspParser.LEFT_BAR,
          AspParser.THEORY_OPERATOR ->
          true;
      default -> false;
    };
  }

  private static boolean takesTuples(Lexeme token) {
    return switch (token.getType()) {
      case AspParser.COUNT, AspParser.SUM, AspParser.SUM_PLUS, AspParser.MIN, AspParser.MAX -> true;
      default -> token.isDirective();
    };
  }

  private static boolean isComma(Lexeme token) {
    return token.is(AspParser.COMMA) || token.is(AspParser.LAST_COMMA);
  }
}
