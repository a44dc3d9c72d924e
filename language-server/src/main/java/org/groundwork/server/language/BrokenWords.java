package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.groundwork.syntax.parse.Parser;

/** Guesses the words of a statement that has no tree, from its tokens. */
final class BrokenWords {
  private final Range statement;
  private final List<Lexeme> tokens;
  private final Nesting nesting = new Nesting();
  private final Map<String, Symbol> variables = new HashMap<>();
  private final List<Word> words = new ArrayList<>();

  private BrokenWords(Range statement) {
    this.statement = statement;
    tokens = Parser.tokens(statement);
  }

  static List<Word> of(Range statement) {
    BrokenWords search = new BrokenWords(statement);
    for (int i = 0; i < search.tokens.size(); i++) {
      search.add(i);
      search.nesting.pass(search.tokens.get(i));
    }
    return search.words;
  }

  private void add(int index) {
    Lexeme token = tokens.get(index);
    Range range = statement.source().range(token.start(), token.end());
    if (token.is(AspParser.VARIABLE)) {
      Symbol symbol = variables.computeIfAbsent(range.text(), n -> new Symbol.Variable(n, range));
      add(symbol, false, range);
    } else if (token.is(AspParser.NAME) && !namesSomethingElse(index)) {
      addName(index, range);
    }
  }

  private boolean namesSomethingElse(int index) {
    return is(index - 1, AspParser.AT)
        || is(index - 1, AspParser.PROGRAM)
        || (is(index - 1, AspParser.AMPERSAND) && !nesting.inParentheses())
        || is(0, AspParser.THEORY)
        || is(0, AspParser.SCRIPT);
  }

  private void addName(int index, Range range) {
    String name = range.text();
    boolean applied = is(index + 1, AspParser.LEFT_PAREN);
    if (nesting.expectsSignature() && is(index + 1, AspParser.SLASH)) {
      add(new Symbol.Predicate(name, writtenArity(index + 2)), false, range);
    } else if (!nesting.expectsTerm() && (applied || !continuesAsTerm(index + 1))) {
      int arity = applied ? Nesting.countArguments(tokens, index + 1) : 0;
      add(new Symbol.Predicate(name, arity), nesting.inHead(), range);
    } else if (!applied) {
      add(new Symbol.Constant(name), is(index - 1, AspParser.CONST), range);
    }
  }

  private int writtenArity(int index) {
    if (!is(index, AspParser.NUMBER)) {
      return 0;
    }
    String digits = statement.source().text(tokens.get(index).start(), tokens.get(index).end());
    return digits.matches("[0-9]{1,4}") ? Integer.parseInt(digits) : 0;
  }

  private boolean continuesAsTerm(int index) {
    return is(index, AspParser.LEFT_BRACE)
        || (index < tokens.size() && Nesting.isOperator(tokens.get(index)));
  }

  private boolean is(int index, int type) {
    return index >= 0 && index < tokens.size() && tokens.get(index).is(type);
  }

  private void add(Symbol symbol, boolean defines, Range range) {
    Word.Role role = defines ? Word.Role.DEFINITION : Word.Role.USE;
    words.add(new Word(symbol, role, range, statement, null));
  }
}
