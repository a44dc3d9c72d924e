package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.jspecify.annotations.Nullable;

/**
 * Words the one error of a statement that the grammar refused, trying the likeliest cause first.
 */
final class SyntaxErrors {
  private final Failure failure;
  private final Lexeme found;
  private final Lexeme previous;
  private final @Nullable Lexeme bracket;

  private SyntaxErrors(Failure failure) {
    this.failure = failure;
    found = failure.found();
    previous = failure.previous();
    bracket = failure.openBracket();
  }

  static Diagnostic explain(Failure failure) {
    Diagnostic known = Slips.explain(failure);
    if (known == null) {
      known = OtherLanguages.explain(failure);
    }
    if (known == null) {
      known = Gringo3.explain(failure);
    }
    return known != null ? known : new SyntaxErrors(failure).explain();
  }

  private Diagnostic explain() {
    if (found.is(AspParser.INVALID)) {
      return InvalidTokens.explain(failure.range(found));
    }
    if (failure.index() == 0) {
      return badStart();
    }
    if (found.is(AspParser.EOF) || found.is(AspParser.DOT)) {
      return earlyEnd();
    }
    if (found.is(AspParser.LAST_COMMA) || (previous.is(AspParser.COMMA) && found.closes())) {
      return nothingFollows(found.is(AspParser.LAST_COMMA) ? found : previous);
    }
    if (previous.is(AspParser.SEMICOLON) && found.is(AspParser.RIGHT_BRACE)) {
      return nothingFollows(previous);
    }
    if (found.closes() && (bracket == null || !found.is(bracket.closer()))) {
      return wrongBracket();
    }
    if (bracket != null && (found.is(AspParser.IF) || found.is(AspParser.OR))) {
      boolean wasColon = bracket.is(AspParser.LEFT_BRACE) && failure.closesLater();
      if (wasColon || found.is(AspParser.IF)) {
        return wasColon ? colonMeant() : unclosed(bracket);
      }
    }
    if (previous.is(AspParser.VARIABLE)
        && found.is(AspParser.LEFT_PAREN)
        && previous.end() == found.start()) {
      return capitalName(failure.range(previous));
    }
    if (found.is(AspParser.VARIABLE)
        && (failure.expected().contains(AspParser.NAME) || failure.first().is(AspParser.PROGRAM))) {
      return capitalName(failure.range(found));
    }
    return misplaced();
  }

  static Diagnostic missingFullStop(Range last) {
    Range end = last.source().range(last.end(), last.end());
    return error(last, "missing full stop at the end of this statement")
        .withHelp("Every statement ends with `.`: add one after " + quote(last) + ".")
        .withFix("Add the full stop", end, ".");
  }

  static Diagnostic capitalName(Range word) {
    String text = word.text();
    int initial = 0;
    while (!Lexical.isUpperCase(text.charAt(initial))) {
      initial++;
    }
    String name =
        text.substring(0, initial)
            + Character.toLowerCase(text.charAt(initial))
            + text.substring(initial + 1);
    return error(word, quote(word) + " starts with a capital, so it is a variable and not a name")
        .withHelp("Predicates, functions and constants start in lower case: `" + name + "`.")
        .withFix("Change to `" + name + "`", word, name);
  }

  private Diagnostic badStart() {
    Range range = failure.range(found);
    if (found.is(AspParser.EOF)) {
      return error(range, "expected a term, but found nothing");
    }
    if (found.is(AspParser.DOT)) {
      return error(range, "this full stop ends nothing").withFix("Remove it", range, "");
    }
    if (found.closes()) {
      return wrongBracket();
    }
    if (!failure.expected().contains(AspParser.SHOW)) {
      return error(range, "a term cannot start with " + quote(range));
    }
    Diagnostic error = error(range, "a statement cannot start with " + quote(range));
    return found.is(AspParser.COLON)
        ? error.withHelp("A constraint starts with `:-`, with no space between the two.")
        : error.withHelp("If this continues the statement before, that has a full stop too many.");
  }

  private Diagnostic earlyEnd() {
    Range last = failure.range(previous);
    if (previous.is(AspParser.CODE)) {
      return error(failure.range(failure.first()), "this script is never closed")
          .withHelp("End it with `#end.`");
    }
    if (found.is(AspParser.DOT) && bracket != null && !failure.following().is(AspParser.EOF)) {
      return error(failure.range(found), "a full stop cannot stand within brackets")
          .withHelp("Put a name with a full stop in double quotes. An interval has two: `1..9`.");
    }
    if (bracket != null) {
      return unclosed(bracket);
    }
    if (previous.is(AspParser.DOT)) {
      return missingBrackets();
    }
    if (previous.is(AspParser.DOTS) && found.is(AspParser.EOF)) {
      return error(last, "this statement ends with two full stops")
          .withFix("Remove one", last, ".");
    }
    if (previous.is(AspParser.COMMA) || previous.is(AspParser.SEMICOLON)) {
      return found.is(AspParser.DOT)
          ? nothingFollows(previous)
          : error(last, "this statement ends with " + quote(last) + " and not with a full stop")
              .withFix("Replace with a full stop", last, ".");
    }
    if (found.is(AspParser.EOF) && mayEndHere()) {
      return missingFullStop(last);
    }
    return error(last, "expected " + expectation() + " after " + quote(last));
  }

  private boolean mayEndHere() {
    return failure.expected().contains(AspParser.DOT) && !previous.is(AspParser.IF);
  }

  private Diagnostic missingBrackets() {
    boolean weak = failure.first().is(AspParser.WEAK_IF);
    String example = weak ? "[1@0]" : "[1, true]";
    String message =
        weak ? "a weak constraint needs a weight" : "#heuristic needs a weight and a modifier";
    return error(failure.range(previous), message + " after its full stop")
        .withHelp("Write it in square brackets, as in `" + example + "`.")
        .withFix("Add `" + example + "`", failure.after(previous), " " + example);
  }

  private Diagnostic nothingFollows(Lexeme separator) {
    Range range = failure.range(separator);
    return error(range, "nothing follows this " + quote(range))
        .withHelp("Remove it, or add what is missing.")
        .withFix("Remove " + quote(range), range, "");
  }

  private Diagnostic unclosed(Lexeme open) {
    String closer = Spellings.of(open.closer());
    Diagnostic error =
        error(failure.range(open), "this " + failure.quote(open) + " is never closed")
            .withHelp("Add the `" + closer + "` that is missing.");
    return previous.endsOperand() || previous.closes()
        ? error.withFix("Add `" + closer + "`", failure.after(previous), closer)
        : error;
  }

  private Diagnostic colonMeant() {
    Range range = failure.range(found);
    return error(range, quote(range) + " cannot stand within braces")
        .withHelp("A condition follows a plain `:`, and `;` separates the elements.")
        .withFix("Replace with `:`", range, ":")
        .withFix("Replace with `;`", range, ";");
  }

  private Diagnostic wrongBracket() {
    Range range = failure.range(found);
    if (bracket == null) {
      return error(range, "this " + quote(range) + " closes nothing")
          .withFix("Remove " + quote(range), range, "");
    }
    return error(range, "expected `" + Spellings.of(bracket.closer()) + "` before " + quote(range))
        .withRelated(failure.range(bracket), "this " + failure.quote(bracket) + " is still open");
  }

  private Diagnostic misplaced() {
    Range range = failure.range(found);
    if (found.is(AspParser.IF)) {
      return misplacedIf(range);
    }
    if (found.is(AspParser.OR) && bracket == null) {
      return error(range, "a body cannot hold a disjunction")
          .withHelp("Write one rule for each alternative.");
    }
    if (found.is(AspParser.LEFT_BRACKET) && isWeightTooEarly()) {
      return error(range, "the full stop must come before the square brackets")
          .withHelp("Write, for example, `:~ p(X). [1@0,X]`, with nothing after the `]`.");
    }
    if (found.is(AspParser.LEFT_BRACKET)) {
      return previous.is(AspParser.DOT)
          ? error(range, "this kind of statement takes nothing after its full stop")
              .withHelp("A weight belongs to a weak constraint, which starts with `:~`.")
          : error(range, "there are no lists in square brackets")
              .withHelp("Write a tuple such as `(a,b,c)`, or a fact for each member.");
    }
    String form = form(failure.first());
    if (form != null) {
      return error(range, "unexpected " + quote(range) + " in " + failure.quote(failure.first()))
          .withHelp(form);
    }
    boolean afterOperand = previous.endsOperand() || previous.closes();
    boolean startsOperand =
        found.isWord() || found.is(AspParser.NOT) || found.is(AspParser.LEFT_PAREN);
    if (afterOperand && startsOperand && endsList()) {
      return missingSeparator();
    }
    return unexpected(range);
  }

  private Diagnostic unexpected(Range range) {
    String message = "unexpected " + quote(range) + " after " + failure.quote(previous);
    Diagnostic error = error(range, endsList() ? message : message + ": expected " + expectation());
    if (bracket == null || !bracket.is(AspParser.LEFT_PAREN)) {
      return error;
    }
    if (found.is(AspParser.LEFT_BRACE)) {
      return error.withHelp(
          "An argument cannot be a set. A pool such as `p(1;2)` gives both atoms.");
    }
    boolean withinText = previous.isWord() && previous.end() == found.start();
    return withinText ? error.withHelp("If this is text, put it in double quotes.") : error;
  }

  private boolean isWeightTooEarly() {
    Lexeme first = failure.first();
    boolean takesBrackets =
        first.is(AspParser.WEAK_IF)
            || first.is(AspParser.HEURISTIC)
            || first.is(AspParser.EXTERNAL);
    return takesBrackets && bracket == null && failure.expected().contains(AspParser.DOT);
  }

  /** How to write a directive that has one fixed form. */
  private static @Nullable String form(Lexeme keyword) {
    return switch (keyword.getType()) {
      case AspParser.INCLUDE -> "The file's name goes in double quotes: `#include \"graph.lp\".`";
      case AspParser.PROGRAM -> "A part's parameters are plain names: `#program step(t).`";
      case AspParser.DEFINED -> "Give one predicate and its arity: `#defined edge/2.`";
      case AspParser.SCRIPT -> "Write `#script (python) ... #end.`";
      default -> null;
    };
  }

  private Diagnostic misplacedIf(Range range) {
    if (failure.first().isDirective()) {
      return error(range, "a directive has no `:-`")
          .withHelp("Where it takes a body, that follows a plain colon.")
          .withFix("Replace with `:`", range, ":");
    }
    return failure.expected().contains(AspParser.DOT)
        ? error(range, "a rule can have only one `:-`")
            .withHelp("If a new rule starts here, end the one before with a full stop.")
        : error(range, "expected " + expectation() + " before `:-`");
  }

  /** Whether a list could have gone on here, so that {@code expected} tells only half the story. */
  private boolean endsList() {
    return failure.expected().contains(bracket == null ? AspParser.DOT : bracket.closer())
        || failure.expected().contains(AspParser.EOF);
  }

  private Diagnostic missingSeparator() {
    Range range = failure.range(found);
    Range gap = failure.after(previous);
    if (failure.expected().contains(AspParser.EOF)) {
      return error(range, "unexpected " + quote(range) + " after the end of the term");
    }
    if (bracket != null) {
      Diagnostic error =
          error(range, "missing separator before " + quote(range))
              .withRelated(failure.range(bracket), "or this bracket is not closed in time")
              .withFix("Add `,`", gap, ",");
      return bracket.is(AspParser.LEFT_BRACE)
          ? error
              .withHelp("Separate elements with `;`, and terms or conditions with `,`.")
              .withFix("Add `;`", gap, ";")
          : error.withHelp("Separate arguments with `,`. Text with spaces goes in double quotes.");
    }
    Range place = found.startsLine() ? failure.range(previous) : range;
    String side = found.startsLine() ? "after " : "before ";
    return error(place, "missing comma or full stop " + side + quote(place))
        .withFix("Add a comma", gap, ",")
        .withFix("Add a full stop", gap, ".");
  }

  private String expectation() {
    if (failure.expected().contains(AspParser.NOT) || previous.is(AspParser.IF)) {
      return "a literal";
    }
    if (failure.expected().contains(AspParser.VARIABLE)) {
      return previous.is(AspParser.NOT) ? "a literal" : "a term";
    }
    List<String> choices = new ArrayList<>();
    for (int type : failure.expected().toArray()) {
      choices.add(
          switch (type) {
            case AspParser.NAME -> "a name";
            case AspParser.NUMBER -> "a number";
            case AspParser.STRING -> "a string";
            case AspParser.THEORY_OPERATOR -> "an operator";
            case AspParser.QUERY -> "`?`";
            case AspParser.CODE -> "a script";
            case AspParser.EOF -> "nothing more";
            default -> "`" + Spellings.of(type) + "`";
          });
    }
    return String.join(" or ", choices);
  }
}
