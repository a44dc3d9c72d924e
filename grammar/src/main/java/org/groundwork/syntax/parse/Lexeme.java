package org.groundwork.syntax.parse;

import org.antlr.v4.runtime.CommonToken;
import org.groundwork.syntax.grammar.AspParser;

/** A token. It holds offsets and no text, and its types are the constants of {@link AspParser}. */
public final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1;

  private final boolean startsLine;

  Lexeme(int type, int start, int end, boolean startsLine) {
    super(type);
    this.start = start;
    this.stop = end - 1;
    this.startsLine = startsLine;
  }

  /** The offset of the first byte. */
  public int start() {
    return start;
  }

  /** The offset after the last byte. */
  public int end() {
    return stop + 1;
  }

  /** Whether this token has the given type. */
  public boolean is(int other) {
    return type == other;
  }

  /** Whether a line break lies between the token before and this one. */
  boolean startsLine() {
    return startsLine;
  }

  /** Whether this opens a pair of brackets or bars. */
  public boolean opens() {
    return closer() != INVALID_TYPE;
  }

  /** The type of the token that closes this one. */
  int closer() {
    return switch (type) {
      case AspParser.LEFT_PAREN -> AspParser.RIGHT_PAREN;
      case AspParser.LEFT_BRACE -> AspParser.RIGHT_BRACE;
      case AspParser.LEFT_BRACKET -> AspParser.RIGHT_BRACKET;
      case AspParser.LEFT_BAR -> AspParser.RIGHT_BAR;
      default -> INVALID_TYPE;
    };
  }

  /** Whether this closes a pair of brackets or bars. */
  public boolean closes() {
    return type == AspParser.RIGHT_PAREN
        || type == AspParser.RIGHT_BRACE
        || type == AspParser.RIGHT_BRACKET
        || type == AspParser.RIGHT_BAR;
  }

  /** What this token adds to the number of open brackets. */
  int nesting() {
    return opens() ? 1 : closes() ? -1 : 0;
  }

  /** Whether this is a name, a variable, a number, a string or a constant such as {@code #sup}. */
  boolean isWord() {
    return type >= AspParser.NAME && type <= AspParser.FALSE;
  }

  /** Whether a term or a plain literal can end with this token. */
  public boolean endsOperand() {
    return isWord() || type == AspParser.RIGHT_PAREN || type == AspParser.RIGHT_BAR;
  }

  /** Whether this is {@code @}, {@code ..}, or an arithmetic or bitwise operator. */
  public boolean isOperator() {
    return type >= AspParser.AT && type <= AspParser.TILDE;
  }

  /** Whether this is a keyword that starts a statement, such as {@code #show}. */
  public boolean isDirective() {
    return type >= AspParser.MINIMIZE;
  }
}
