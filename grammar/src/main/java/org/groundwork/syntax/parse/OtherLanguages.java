package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.util.List;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.jspecify.annotations.Nullable;

/** Recognises habits from Prolog, DLV and programming languages, and gives the spelling to use. */
final class OtherLanguages {
  private record Habit(String written, String origin, String instead) {}

  /** One that starts as another does comes before it. */
  private static final List<Habit> SYMBOLS =
      List.of(
          new Habit("\\+", "Prolog's negation", "not"),
          new Habit("=\\=", "Prolog's inequality", "!="),
          new Habit("\\==", "Prolog's inequality", "!="),
          new Habit("\\=", "Prolog's inequality", "!="),
          new Habit("=:=", "Prolog's equality", "="),
          new Habit("=<", "Prolog's comparison", "<="),
          new Habit("?-", "Prolog's query", ":-"),
          new Habit("=>", "not an operator", ">="),
          new Habit("/=", "not an operator", "!="),
          new Habit("~=", "not an operator", "!="),
          new Habit(":=", "not an operator", "="),
          new Habit("-:", "not an operator", ":-"),
          new Habit("&&", "not an operator", ","),
          new Habit("...", "not an operator", ".."),
          new Habit("!", "not an operator", "not"));

  private static final List<Habit> WORDS =
      List.of(
          new Habit("is", "Prolog's assignment", "="),
          new Habit("mod", "not an operator", "\\"),
          new Habit("div", "not an operator", "/"),
          new Habit("and", "not a keyword", ","),
          new Habit("if", "not a keyword", ":-"));

  private OtherLanguages() {}

  static @Nullable Diagnostic explain(Failure failure) {
    for (Lexeme token : List.of(failure.previous(), failure.found())) {
      for (Habit habit : SYMBOLS) {
        int end = token.start() + habit.written.length();
        if (end > failure.found().start()
            && !token.is(AspParser.EOF)
            && !token.is(AspParser.NOT_EQUAL)
            && !token.is(AspParser.THEORY_OPERATOR)
            && Lexical.startsWith(failure.source().bytes(), token.start(), habit.written)) {
          return explain(habit, failure.source().range(token.start(), end));
        }
      }
    }
    Range found = failure.range(failure.found());
    if (failure.found().isWord() && failure.previous().endsOperand()) {
      if (found.text().equalsIgnoreCase("or")) {
        return error(found, quote(found) + " is not a keyword")
            .withHelp("In a head, write `|`. For alternatives in a body, write a rule for each.");
      }
      for (Habit habit : WORDS) {
        if (habit.written.equalsIgnoreCase(found.text())) {
          return explain(habit, found);
        }
      }
    }
    Lexeme bracket = failure.openBracket();
    if (failure.found().is(AspParser.COLON)
        && failure.first().is(AspParser.WEAK_IF)
        && bracket != null
        && bracket.is(AspParser.LEFT_BRACKET)) {
      return error(found, "`[weight:level]` is the old form of DLV")
          .withHelp(
              "Write `[weight@level, terms]`, where the terms are the variables whose instances"
                  + " should each count.");
    }
    return null;
  }

  private static Diagnostic explain(Habit habit, Range range) {
    if (habit.written.equals("?-")) {
      return error(range, "`?-` is Prolog's query")
          .withHelp("Write `atom?`, or `#show name/arity.` to see a predicate.");
    }
    byte[] bytes = range.source().bytes();
    int next = Lexical.peek(bytes, Lexical.spaceEnd(bytes, range.end()));
    if (habit.written.equals("!") && (next == ',' || next == '.')) {
      return error(range, "`!` is Prolog's cut")
          .withHelp("Remove it: the order of rules and literals does not matter in ASP.");
    }
    boolean needsSpace = habit.instead.equals("not") && Lexical.peek(bytes, range.end()) != ' ';
    return error(range, quote(range) + " is " + habit.origin)
        .withHelp("Write `" + habit.instead + "` in its place.")
        .withFix(
            "Replace with `" + habit.instead + "`", range, habit.instead + (needsSpace ? " " : ""));
  }
}
