package org.groundwork.syntax.parse;

import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where the grammar gave up on a statement.
 *
 * @param index that of the first token that does not fit
 * @param expected what had to come there. Whatever was optional is left out.
 */
record Failure(Source source, List<Lexeme> tokens, int index, IntervalSet expected) {
  Lexeme first() {
    return tokens.get(0);
  }

  Lexeme found() {
    return tokens.get(index);
  }

  /** The token before the one found, or that one itself at the start of the statement. */
  Lexeme previous() {
    return tokens.get(Math.max(0, index - 1));
  }

  /** The token after the one found, or that one itself at the end of the statement. */
  Lexeme following() {
    return tokens.get(Math.min(tokens.size() - 1, index + 1));
  }

  /** The innermost bracket that is open before the token found. */
  @Nullable Lexeme openBracket() {
    int closed = 0;
    for (int i = index - 1; i >= 0; i--) {
      closed -= tokens.get(i).nesting();
      if (closed < 0) {
        return tokens.get(i);
      }
    }
    return null;
  }

  /** Whether the statement goes on to close the bracket that is open before the token found. */
  boolean closesLater() {
    int depth = 0;
    for (int i = index; i < tokens.size() && depth >= 0; i++) {
      depth += tokens.get(i).nesting();
    }
    return depth < 0;
  }

  Range range(Lexeme token) {
    return source.range(token.start(), token.end());
  }

  /** The empty range at the end of a token. */
  Range after(Lexeme token) {
    return source.range(token.end(), token.end());
  }

  String quote(Lexeme token) {
    return SyntaxException.quote(range(token));
  }
}
