package org.groundwork.syntax.parse;

import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.StatementContext;
import org.groundwork.syntax.grammar.AspParser.TermContext;

/** Runs the generated parser over the tokens of one statement or term at a time. */
final class Grammar {
  private final Source source;
  private final AspParser parser = new AspParser(null);

  Grammar(Source source) {
    this.source = source;
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new FirstErrorStops());
  }

  StatementContext statement(List<Lexeme> tokens) {
    try {
      return start(tokens).wholeStatement().content;
    } catch (ParseCancellationException stop) {
      throw explain(tokens, stop);
    }
  }

  TermContext term(List<Lexeme> tokens) {
    try {
      return start(tokens).wholeTerm().content;
    } catch (ParseCancellationException stop) {
      throw explain(tokens, stop);
    }
  }

  private AspParser start(List<Lexeme> tokens) {
    parser.setTokenStream(new BufferedTokenStream(new ListTokenSource(tokens)));
    return parser;
  }

  private SyntaxException explain(List<Lexeme> tokens, ParseCancellationException stop) {
    if (!(stop.getCause() instanceof RecognitionException cause)) {
      throw stop;
    }
    int index = cause.getOffendingToken().getTokenIndex();
    Failure failure = new Failure(source, tokens, index, cause.getExpectedTokens());
    return new SyntaxException(SyntaxErrors.explain(failure));
  }

  private static final class FirstErrorStops extends BailErrorStrategy {
    @Override
    public void reportError(org.antlr.v4.runtime.Parser recognizer, RecognitionException cause) {
      // SyntaxErrors words the message.
    }
  }
}
