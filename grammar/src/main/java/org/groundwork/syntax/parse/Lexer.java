package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.Lexical.isDigit;

import java.util.List;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.tree.Comment;

/**
 * Reads tokens from UTF-8, and collects the comments between them. It never fails: a near miss,
 * such as a decimal number or a name with an accent, is one {@code INVALID} token, which {@link
 * InvalidTokens} explains. A generated lexer would spend a short run building its automaton.
 */
final class Lexer {
  private static final String THEORY_SYMBOLS = "/!<=>+-*\\?&@|:;~^.";

  private final Source source;
  private final byte[] bytes;
  private final Comments comments;
  private int at;

  Lexer(Source source) {
    this.source = source;
    this.bytes = source.bytes();
    comments = new Comments(source);
  }

  /** The comments passed so far. */
  List<Comment> comments() {
    return comments;
  }

  /** Goes to {@code offset}, and forgets the comments beyond it. */
  void moveTo(int offset) {
    at = offset;
    comments.forgetFrom(offset);
  }

  /** Passes white space and comments, and returns the offset after them. */
  int skipBlanks() {
    while (true) {
      at = Lexical.spaceEnd(bytes, at);
      int end = Lexical.startsComment(bytes, at) ? Lexical.commentEnd(bytes, at) : -1;
      if (end < 0) {
        return at;
      }
      comments.note(at, end);
      at = end;
    }
  }

  /** Reads a token as {@code context} requires. */
  Lexeme next(LexicalContext context) {
    int gap = at;
    int start = context.atCode() ? at : skipBlanks();
    int type = context.atCode() ? code() : token(context);
    while (gap < start && !Lexical.isLineBreak(bytes[gap])) {
      gap++;
    }
    return new Lexeme(type, start, at, gap < start);
  }

  private int token(LexicalContext context) {
    if (at == bytes.length) {
      return AspParser.EOF;
    }
    int first = bytes[at];
    if (isDigit(first)) {
      return number(context);
    }
    if (isWordPart()) {
      return word(context);
    }
    if (first < 0) {
      return foreignSymbol();
    }
    return switch (first) {
      case '"' -> string();
      case '#' -> keyword();
      case '%' -> unclosedComment();
      default ->
          context.inTheoryTerm() && isTheorySymbol() ? theoryOperator() : punctuation(context);
    };
  }

  private int word(LexicalContext context) {
    int start = at;
    if (!skipWord()) {
      return AspParser.INVALID;
    }
    if (at - start == 3 && Lexical.startsWith(bytes, start, "not")) {
      return context.inTheoryTerm() ? AspParser.THEORY_OPERATOR : AspParser.NOT;
    }
    if (at - start == 1 && bytes[start] == 'v' && peek(0) != '(' && separatesHeads(context)) {
      return AspParser.OR;
    }
    int initial = Lexical.initial(bytes, start);
    if (Lexical.isLowerCase(initial) || Lexical.isUpperCase(initial)) {
      return Lexical.isLowerCase(initial) ? AspParser.NAME : AspParser.VARIABLE;
    }
    return at - start == 1 && bytes[start] == '_' ? AspParser.ANONYMOUS : AspParser.INVALID;
  }

  /** No name can follow an operand, so DLV's {@code v} takes nothing from gringo's language. */
  private static boolean separatesHeads(LexicalContext context) {
    return context.afterOperand() && context.inHead() && context.depth() == 0;
  }

  /** Passes letters and digits of any alphabet, and returns whether all were ASCII. */
  private boolean skipWord() {
    boolean ascii = true;
    while (isWordPart()) {
      ascii &= bytes[at] > 0;
      at += Lexical.width(bytes[at]);
    }
    return ascii;
  }

  private boolean isWordPart() {
    int next = peek(0);
    if (next >= 0) {
      return Lexical.isNamePart(next);
    }
    int c = Lexical.codePoint(bytes, at);
    return Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private int number(LexicalContext context) {
    int start = at;
    boolean valid = skipWord() && Numerals.isValid(bytes, start, at);
    if (peek(0) == '.' && isDigit(peek(1))) {
      int point = at++;
      skipWord();
      // In `X=1.2{a}.` the full stop ends a statement, and the next starts with a bound.
      int next = Lexical.peek(bytes, Lexical.spaceEnd(bytes, at));
      if (context.depth() > 0 || "{#<=>!".indexOf(next) < 0) {
        return AspParser.INVALID;
      }
      at = point;
    }
    return valid ? AspParser.NUMBER : AspParser.INVALID;
  }

  private int string() {
    at = Lexical.stringStop(bytes, at);
    int type = peek(0) == '"' ? AspParser.STRING : AspParser.INVALID;
    while (peek(0) == '\\') {
      at = Lexical.stringStop(bytes, at);
    }
    at += peek(0) == '"' ? 1 : 0;
    return type;
  }

  private int keyword() {
    int start = at++;
    skipWord();
    if (at == start + 1) {
      return restOfLine();
    }
    int type = Spellings.keyword(source.text(start, at));
    if (type == AspParser.SUM && peek(0) == '+') {
      at++;
      return AspParser.SUM_PLUS;
    }
    return type;
  }

  private int unclosedComment() {
    int mark = Lexical.closingMark(bytes, at);
    at = mark < 0 ? bytes.length : mark + 2;
    return AspParser.INVALID;
  }

  /** A character beyond ASCII, or a whole string in curly quotes. */
  private int foreignSymbol() {
    boolean quote = InvalidTokens.isCurlyQuote(Lexical.codePoint(bytes, at));
    at += Lexical.width(bytes[at]);
    int lineEnd = quote ? Lexical.lineEnd(bytes, at) : at;
    for (int next = at; next < lineEnd; next += Lexical.width(bytes[next])) {
      if (bytes[next] == '"' || InvalidTokens.isCurlyQuote(Lexical.codePoint(bytes, next))) {
        at = next + Lexical.width(bytes[next]);
        break;
      }
    }
    return AspParser.INVALID;
  }

  private int punctuation(LexicalContext context) {
    int first = peek(0);
    if (first == '/' && (peek(1) == '/' || peek(1) == '*')) {
      return foreignComment();
    }
    int pair = Spellings.pair(first, peek(1));
    at += pair == AspParser.INVALID ? 1 : 2;
    if (first != '|') {
      return pair == AspParser.INVALID ? Spellings.single(first) : pair;
    }
    if (!context.afterOperand()) {
      return AspParser.LEFT_BAR;
    }
    return context.inAbsoluteValue() ? AspParser.RIGHT_BAR : AspParser.OR;
  }

  private int foreignComment() {
    for (int end = at + 2; peek(1) == '*' && end < bytes.length; end++) {
      if (Lexical.startsWith(bytes, end, "*/")) {
        at = end + 2;
        return AspParser.INVALID;
      }
    }
    return restOfLine();
  }

  private int restOfLine() {
    at = Lexical.lineEnd(bytes, at);
    return AspParser.INVALID;
  }

  private int theoryOperator() {
    int start = at;
    while (isTheorySymbol()) {
      at++;
    }
    if (at - start == 1 && ".:;".indexOf(bytes[start]) >= 0) {
      return Spellings.single(bytes[start]);
    }
    boolean neck = at - start == 2 && Lexical.startsWith(bytes, start, ":-");
    return neck ? AspParser.IF : AspParser.THEORY_OPERATOR;
  }

  private boolean isTheorySymbol() {
    return peek(0) > 0 && THEORY_SYMBOLS.indexOf(peek(0)) >= 0;
  }

  /** A script runs up to {@code #end.}, so that {@code #endif} in it ends nothing. */
  private int code() {
    for (; at < bytes.length; at++) {
      if (Lexical.startsWith(bytes, at, "#end")
          && Lexical.peek(bytes, Lexical.spaceEnd(bytes, at + 4)) == '.') {
        break;
      }
    }
    return AspParser.CODE;
  }

  private int peek(int ahead) {
    return Lexical.peek(bytes, at + ahead);
  }
}
