package org.groundwork.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.grammar.AspParser;

/**
 * Finds where a statement ends. That is at its full stop, or after the brackets that follow it. A
 * broken statement may lack one, so it also ends where the next evidently starts; those rules never
 * apply to a valid program.
 */
final class Cutter {
  private final byte[] bytes;
  private final Lexer lexer;
  private final LexicalContext context = new LexicalContext();
  private final List<Lexeme> tokens = new ArrayList<>();

  /** The index of the last token that started a line, unless a {@code :-} has come since. */
  private int lineStart;

  private Cutter(byte[] bytes, Lexer lexer) {
    this.bytes = bytes;
    this.lexer = lexer;
  }

  /**
   * The tokens of the statement at the lexer's position, and a last one of type {@code EOF}. The
   * lexer is left at the end of the statement.
   */
  static List<Lexeme> statement(byte[] bytes, Lexer lexer) {
    Cutter cutter = new Cutter(bytes, lexer);
    cutter.readStatement();
    return cutter.finish();
  }

  /** All the tokens that are left, and a last one of type {@code EOF}. */
  static List<Lexeme> rest(byte[] bytes, Lexer lexer) {
    Cutter cutter = new Cutter(bytes, lexer);
    for (Lexeme next = cutter.next(); !next.is(AspParser.EOF); next = cutter.next()) {
      cutter.add(next);
    }
    return cutter.finish();
  }

  private void readStatement() {
    boolean afterFullStop = false;
    for (Lexeme next = next(); !next.is(AspParser.EOF); next = next()) {
      if (!tokens.isEmpty() && startsAnother(next)) {
        return;
      }
      if (next.startsLine()) {
        lineStart = tokens.size();
      }
      if (next.is(AspParser.IF) && cutsBeforeLine()) {
        return;
      }
      if (next.is(AspParser.QUESTION) && endsQuery(next)) {
        next.setType(AspParser.QUERY);
      }
      add(next);
      if (next.is(AspParser.DOT) && !isWithinWord(next)) {
        if (context.inHead() || Lexical.peek(bytes, lexer.skipBlanks()) != '[') {
          return;
        }
        afterFullStop = true;
      } else if (endsStatement(next, afterFullStop)) {
        return;
      }
    }
  }

  private Lexeme next() {
    return lexer.next(context);
  }

  private void add(Lexeme token) {
    boolean endsList = token.is(AspParser.RIGHT_PAREN) || token.is(AspParser.SEMICOLON);
    if (endsList && !tokens.isEmpty() && last().is(AspParser.COMMA)) {
      last().setType(AspParser.LAST_COMMA);
    }
    tokens.add(token);
    context.pass(token);
  }

  private List<Lexeme> finish() {
    int end = tokens.isEmpty() ? 0 : last().end();
    lexer.moveTo(end);
    tokens.add(new Lexeme(AspParser.EOF, end, end, false));
    return tokens;
  }

  private boolean endsStatement(Lexeme token, boolean afterFullStop) {
    return switch (token.getType()) {
      case AspParser.QUERY -> true;
      case AspParser.RIGHT_BRACKET -> afterFullStop;
      case AspParser.INVALID ->
          InvalidTokens.isUnclosedString(bytes, token)
              || (tokens.size() == 1 && InvalidTokens.isComment(bytes, token));
      default -> false;
    };
  }

  /** {@code p(example.org).} is one mistake, not two statements. */
  private boolean isWithinWord(Lexeme dot) {
    return context.depth() > 0 && Lexical.isNamePart(Lexical.peek(bytes, dot.end()));
  }

  /** {@code ?} is also the bitwise or, as in {@code n ? 1 { a }.} */
  private boolean endsQuery(Lexeme mark) {
    int name = !tokens.isEmpty() && tokens.get(0).is(AspParser.MINUS) ? 1 : 0;
    if (context.depth() > 0 || name >= tokens.size() || !tokens.get(name).is(AspParser.NAME)) {
      return false;
    }
    if (name == tokens.size() - 1) {
      int next = Lexical.spaceEnd(bytes, mark.end());
      return Lexical.lineEnd(bytes, mark.end()) <= next || Lexical.startsComment(bytes, next);
    }
    int depth = 0;
    for (int i = name + 1; i < tokens.size() - 1; i++) {
      depth += tokens.get(i).nesting();
      if (depth <= 0) {
        return false;
      }
    }
    return last().is(AspParser.RIGHT_PAREN);
  }

  private boolean startsAnother(Lexeme next) {
    if (next.isDirective() || next.is(AspParser.WEAK_IF)) {
      return next.startsLine() || context.afterOperand() || last().closes();
    }
    if (!next.startsLine() || !(next.is(AspParser.NAME) || next.is(AspParser.NUMBER))) {
      return false;
    }
    boolean complete = context.afterOperand() || last().is(AspParser.END) || endsWithBraces();
    boolean mayGoOn = !context.inHead() || context.depth() > 0;
    return complete && !(mayGoOn && indentation(next) > indentation(tokens.get(0)));
  }

  private boolean endsWithBraces() {
    Lexeme first = tokens.get(0);
    return last().is(AspParser.RIGHT_BRACE)
        && context.depth() == 0
        && (first.is(AspParser.MINIMIZE)
            || first.is(AspParser.MAXIMIZE)
            || first.is(AspParser.THEORY));
  }

  /** Where a {@code :-} cannot belong to this statement, its line starts the next. */
  private boolean cutsBeforeLine() {
    boolean cuts = lineStart > 0 && (!context.inHead() || context.depth() > 0);
    if (cuts) {
      tokens.subList(lineStart, tokens.size()).clear();
    }
    lineStart = 0;
    return cuts;
  }

  private int indentation(Lexeme token) {
    int start = Lexical.lineStart(bytes, token.start());
    return Lexical.spaceEnd(bytes, start) - start;
  }

  private Lexeme last() {
    return tokens.get(tokens.size() - 1);
  }
}
