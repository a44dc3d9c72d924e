package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.jspecify.annotations.Nullable;

/** Recognises the syntax of gringo 3 and lparse, and gives today's form. */
final class Gringo3 {
  private Gringo3() {}

  static @Nullable Diagnostic explain(Failure failure) {
    Lexeme found = failure.found();
    Lexeme bracket = failure.openBracket();
    Range range = failure.range(found);
    boolean optimizes =
        failure.first().is(AspParser.MINIMIZE) || failure.first().is(AspParser.MAXIMIZE);
    boolean inBraces = bracket != null && bracket.is(AspParser.LEFT_BRACE);
    if (found.is(AspParser.INVALID)) {
      return keyword(range, range.text());
    }
    if (failure.index() == 1 && failure.first().is(AspParser.NAME) && found.isWord()) {
      return withoutHash(failure.range(failure.first()));
    }
    if (optimizes
        && (found.is(AspParser.LEFT_BRACKET) || (inBraces && found.is(AspParser.EQUAL)))) {
      return error(range, "this is gringo 3's form of an optimisation statement")
          .withHelp(
              "Use braces and put the weight first: `#minimize [ p(X) = W @ 1 : q(X,W) ].`"
                  + " becomes `#minimize { W@1,X : p(X), q(X,W) }.`");
    }
    if (found.is(AspParser.LEFT_BRACKET) && bracket == null && startsAggregate(failure)) {
      return error(range, "an aggregate in square brackets is gringo 3 syntax")
          .withHelp(
              "Use braces and put the weight first: `2 [ p(X) = W : q(X,W) ] 5` becomes"
                  + " `2 #sum { W,X : p(X), q(X,W) } 5`, or in a head"
                  + " `2 #sum { W,X : p(X) : q(X,W) } 5`.");
    }
    if (found.is(AspParser.EQUAL) && inBraces && failure.previous().endsOperand()) {
      return error(range, "a weight after `=` is gringo 3 syntax")
          .withHelp(
              "Put the weight first: `#sum { p(X) = W : q(X,W) }` becomes"
                  + " `#sum { W,X : p(X), q(X,W) }`.");
    }
    if (found.is(AspParser.COMMA) && inBraces && failure.previous().endsOperand()) {
      return error(range, "a comma between the elements in braces is gringo 3 syntax")
          .withHelp("Separate them with `;`, as in `{ a; b }`. A condition follows a `:`.")
          .withFix("Replace with `;`", range, ";");
    }
    if (found.is(AspParser.COMMA) && failure.first().is(AspParser.SHOW) && bracket == null) {
      return error(range, "#show takes one predicate or term")
          .withHelp("Write a #show for each, as in `#show p/1. #show q/2.`");
    }
    return found.is(AspParser.COLON) && followsCondition(failure) ? secondColon(range) : null;
  }

  static Diagnostic secondColon(Range colon) {
    return error(colon, "a second `:` in a condition is gringo 3 syntax")
        .withHelp("Separate the literals of a condition with commas: `p(X) : q(X), r(X)`.")
        .withFix("Replace with `,`", colon, ",");
  }

  private static boolean followsCondition(Failure failure) {
    Lexeme bracket = failure.openBracket();
    if (!failure.previous().endsOperand()
        || (bracket != null && !bracket.is(AspParser.LEFT_BRACE))) {
      return false;
    }
    for (Lexeme token : failure.tokens().subList(0, failure.index())) {
      if (token.is(AspParser.COLON)) {
        return true;
      }
    }
    return false;
  }

  /** In {@code X = [a,b]} the brackets are more likely a list. */
  private static boolean startsAggregate(Failure failure) {
    return !failure.previous().is(AspParser.DOT)
        && !failure.previous().is(AspParser.EQUAL)
        && !failure.first().is(AspParser.HEURISTIC)
        && !failure.first().is(AspParser.WEAK_IF);
  }

  private static @Nullable Diagnostic withoutHash(Range word) {
    String keyword = "#" + word.text();
    if (Spellings.keyword(keyword) < AspParser.MINIMIZE) {
      return keyword(word, keyword);
    }
    return Slips.missingHash(word);
  }

  private static @Nullable Diagnostic keyword(Range range, String keyword) {
    String today =
        switch (keyword) {
          case "#hide" ->
              "Remove it, and name what you want to see with `#show p/1.`: all else is then"
                  + " hidden. `#show.` alone hides every atom.";
          case "#domain" -> "Remove it, and add its atom to the body of each rule that needs it.";
          case "#compute" -> "Write constraints: `#compute { a }.` becomes `:- not a.`";
          case "#base" -> "Write `#program base.`";
          case "#cumulative" -> "Write `#program step(t).`";
          case "#volatile" -> "Write `#program check(t).`, and guard its rules with an #external.";
          case "#begin_lua", "#end_lua" -> "Write `#script (lua) ... #end.`";
          case "#abs" -> "Write `|X|`.";
          case "#mod" -> "Write `X \\ Y`.";
          case "#div" -> "Write `X / Y`.";
          case "#pow" -> "Write `X ** Y`.";
          case "#avg" -> "Divide a #sum by a #count.";
          case "#even", "#odd" -> "Write `N = #count { ... }` and test `N \\ 2`.";
          default -> null;
        };
    return today == null
        ? null
        : error(range, quote(range) + " is gringo 3 syntax").withHelp(today);
  }
}
