package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.util.List;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.grammar.AspParser;
import org.jspecify.annotations.Nullable;

/** Recognises slips whose cause is not the token at which the grammar gave up. */
final class Slips {
  private Slips() {}

  static @Nullable Diagnostic explain(Failure failure) {
    if (failure.index() == 0) {
      return null;
    }
    Diagnostic known = singleQuotes(failure);
    if (known == null) {
      known = percentAsOperator(failure);
    }
    if (known == null) {
      known = missingHash(failure.source(), failure.tokens().subList(0, failure.index() + 1));
    }
    if (known == null && failure.previous().is(AspParser.VARIABLE)) {
      known = capitalNot(failure.range(failure.previous()));
    }
    return known;
  }

  /**
   * In {@code count { X : p(X) }} the name reads as a bound, so the trouble shows only later.
   *
   * @param tokens those of a broken statement, up to where it broke
   */
  static @Nullable Diagnostic missingHash(Source source, List<Lexeme> tokens) {
    for (int i = tokens.size() - 2; i >= 0; i--) {
      if (tokens.get(i).is(AspParser.NAME) && tokens.get(i + 1).is(AspParser.LEFT_BRACE)) {
        Range word = source.range(tokens.get(i).start(), tokens.get(i).end());
        boolean isTheoryAtom = i > 0 && tokens.get(i - 1).is(AspParser.AMPERSAND);
        int type = Spellings.keyword("#" + word.text());
        if (!isTheoryAtom && type >= AspParser.COUNT && type != AspParser.INVALID) {
          return missingHash(word);
        }
      }
    }
    return null;
  }

  static Diagnostic missingHash(Range word) {
    String keyword = "#" + word.text();
    return error(word, quote(word) + " lacks its `#`")
        .withHelp("Directives and aggregate functions start with `#`: `" + keyword + "`.")
        .withFix("Change to `" + keyword + "`", word, keyword);
  }

  /** A prime may start or end a name, so {@code 'two words'} reads as two names. */
  private static @Nullable Diagnostic singleQuotes(Failure failure) {
    byte[] bytes = failure.source().bytes();
    Lexeme first =
        Lexical.peek(bytes, failure.previous().start()) == '\''
            ? failure.previous()
            : failure.found();
    if (first.is(AspParser.EOF) || Lexical.peek(bytes, first.start()) != '\'') {
      return null;
    }
    int end = failure.tokens().get(failure.tokens().size() - 1).end();
    for (int at = first.start() + 1; at < end && !Lexical.isLineBreak(bytes[at]); at++) {
      if (bytes[at] == '\'') {
        Range range = failure.source().range(first.start(), at + 1);
        String content = failure.source().text(first.start() + 1, at);
        return error(range, "a string cannot stand in single quotes")
            .withHelp("Put it in double quotes.")
            .withFix("Use double quotes", range, '"' + content + '"');
      }
    }
    return null;
  }

  /** In {@code p(X%2)} the comment swallows the rest of the line. */
  private static @Nullable Diagnostic percentAsOperator(Failure failure) {
    byte[] bytes = failure.source().bytes();
    Lexeme operand = failure.previous();
    int at = operand.end() + (Lexical.peek(bytes, operand.end()) == ' ' ? 1 : 0);
    if (Lexical.peek(bytes, at) != '%' || !operand.endsOperand()) {
      return null;
    }
    String comment = failure.source().text(at, Lexical.lineEnd(bytes, at));
    if (!operand.is(AspParser.VARIABLE) || !comment.matches("% ?([0-9]+|[A-Za-z]) ?[)=!<>,.].*")) {
      return null;
    }
    Range percent = failure.source().range(at, at + 1);
    return error(percent, "this `%` starts a comment, which hides the rest of the statement")
        .withHelp("The remainder of a division is written `X \\ 2`.")
        .withFix("Replace with `\\`", percent, "\\");
  }

  private static @Nullable Diagnostic capitalNot(Range word) {
    return word.text().equalsIgnoreCase("not")
        ? error(word, quote(word) + " is a variable: negation is written in lower case")
            .withFix("Change to `not`", word, "not")
        : null;
  }
}
