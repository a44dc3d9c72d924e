package org.groundwork.server.language;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Comment;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;

/**
 * A place in a statement that may be half written.
 *
 * @param tokens those of the whole statement, or none between statements
 */
record Cursor(Source source, int offset, List<Lexeme> tokens) {
  /** The cursor at an offset, unless that is in a comment. */
  static Optional<Cursor> at(ParsedFile file, int offset) {
    boolean inComment =
        Ranges.lastUpTo(file.comments(), Comment::range, offset - 1)
            .filter(comment -> offset < comment.range().end() + (comment.block() ? 0 : 1))
            .isPresent();
    if (inComment) {
      return Optional.empty();
    }
    List<Lexeme> tokens =
        Stream.of(
                Ranges.lastUpTo(file.statements(), Statement::range, offset).map(Statement::range),
                Ranges.lastUpTo(file.broken(), range -> range, offset),
                Ranges.at(file.factRuns(), range -> range, offset).map(run -> factAt(run, offset)))
            .flatMap(Optional::stream)
            .max(Comparator.comparingInt(Range::start))
            .map(Parser::tokens)
            .filter(all -> !endsBefore(all, offset))
            .orElse(List.of());
    return Optional.of(new Cursor(file.source(), offset, tokens));
  }

  private static Range factAt(Range run, int offset) {
    List<Range> facts =
        FactWords.all(run).stream().filter(Word::defines).map(Word::statement).toList();
    return Ranges.lastUpTo(facts, fact -> fact, offset).orElseThrow();
  }

  private static boolean endsBefore(List<Lexeme> tokens, int offset) {
    if (tokens.isEmpty()) {
      return true;
    }
    Lexeme last = tokens.get(tokens.size() - 1);
    return last.end() <= offset
        && (last.is(AspParser.DOT) || last.is(AspParser.RIGHT_BRACKET) || last.is(AspParser.QUERY));
  }

  /** The token that holds the character before the cursor. */
  Optional<Lexeme> behind() {
    return tokens.stream().filter(each -> each.start() < offset && offset <= each.end()).findAny();
  }

  /**
   * Whether the cursor is in or just after a string or a script, or in a comment that is not
   * closed.
   */
  boolean inText() {
    return behind()
        .filter(
            token ->
                token.is(AspParser.CODE)
                    || token.is(AspParser.STRING)
                    || (token.is(AspParser.INVALID)
                        && "\"%".indexOf(source.bytes()[token.start()]) >= 0))
        .isPresent();
  }

  /** The word around the cursor, with the {@code #} of a keyword. It may be empty. */
  Range word() {
    int start = offset;
    while (start > 0 && isWordPart(start - 1)) {
      start--;
    }
    int end = offset;
    while (end < source.length() && isWordPart(end)) {
      end++;
    }
    return source.range(start > 0 && source.bytes()[start - 1] == '#' ? start - 1 : start, end);
  }

  private boolean isWordPart(int at) {
    byte next = source.bytes()[at];
    return next == '_' || next == '\'' || (next > 0 && Character.isLetterOrDigit(next));
  }

  /** The state after the tokens that end at or before {@code end}. */
  Nesting nestingAt(int end) {
    Nesting nesting = new Nesting();
    tokens.stream().takeWhile(token -> token.end() <= end).forEach(nesting::pass);
    return nesting;
  }

  String text(Lexeme token) {
    return source.text(token.start(), token.end());
  }
}
