package org.groundwork.syntax.parse;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/**
 * Places the tokens of a statement in a source.
 *
 * @param shift how far the statement has moved since its tokens were read
 */
record Placement(Source source, int shift) {
  Range range(Token token) {
    return range(token, token);
  }

  /** A rule that has matched nothing stops before it starts, and gets an empty range. */
  Range range(ParserRuleContext syntax) {
    int start = syntax.start.getStartIndex() + shift;
    return new Range(source, start, Math.max(start, syntax.stop.getStopIndex() + 1 + shift));
  }

  Range range(Token first, Token last) {
    return new Range(source, first.getStartIndex() + shift, last.getStopIndex() + 1 + shift);
  }

  /** Names recur, and one string for each saves memory and makes comparing them quick. */
  String text(Token token) {
    return range(token).text().intern();
  }
}
