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

  Range range(ParserRuleContext syntax) {
    return range(syntax.start, syntax.stop);
  }

  Range range(Token first, Token last) {
    return new Range(source, first.getStartIndex() + shift, last.getStopIndex() + 1 + shift);
  }

  String text(Token token) {
    return source.text(token.getStartIndex() + shift, token.getStopIndex() + 1 + shift);
  }
}
