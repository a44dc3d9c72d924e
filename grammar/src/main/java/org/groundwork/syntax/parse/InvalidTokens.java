package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.text.Normalizer;
import java.util.Locale;
import java.util.TreeSet;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a token that the lexer marked as invalid. */
final class InvalidTokens {
  private InvalidTokens() {}

  static boolean isCurlyQuote(int c) {
    return (c >= 0x2018 && c <= 0x201F) || c == 0xAB || c == 0xBB;
  }

  /** Whether the token is a string that runs into the end of its line. */
  static boolean isUnclosedString(byte[] bytes, Lexeme token) {
    return bytes[token.start()] == '"' && !isClosed(bytes, token.start());
  }

  /** Whether the token was meant as a comment. */
  static boolean isComment(byte[] bytes, Lexeme token) {
    int first = bytes[token.start()];
    return first == '%'
        || first == '/'
        || (first == '#' && !Lexical.isNamePart(Lexical.peek(bytes, token.start() + 1)));
  }

  private static boolean isClosed(byte[] bytes, int start) {
    int at = start;
    do {
      at = Lexical.stringStop(bytes, at);
    } while (Lexical.peek(bytes, at) == '\\');
    return Lexical.peek(bytes, at) == '"';
  }

  static Diagnostic explain(Range range) {
    String text = range.text();
    int first = text.codePointAt(0);
    if (Lexical.isDigit(first)) {
      return number(range, text);
    }
    if (isCurlyQuote(first)) {
      return curlyQuotes(range, text);
    }
    if (Lexical.isNamePart(first < 128 ? first : 0) || Character.isLetterOrDigit(first)) {
      return word(range, text);
    }
    return switch (first) {
      case '"' -> string(range);
      case '%' -> blockComment(range);
      case '/' -> foreignComment(part(range, 0, 2));
      case '#' -> keyword(range, text);
      case '$' ->
          error(range, "`$` is not an operator")
              .withHelp("The constraint variables of gringo 4 and 5.4 gave way to theory atoms.");
      default -> character(range, first);
    };
  }

  private static Diagnostic number(Range range, String text) {
    if (text.matches("[0-9]+\\.[0-9].*")) {
      return error(range, quote(range) + " is a decimal number, but ASP has only integers")
          .withHelp(
              "Scale the values to whole numbers, or put this one in quotes to keep it as text.")
          .withFix("Put it in quotes", range, '"' + text + '"');
    }
    if (text.matches("[0-9]+")) {
      String plain = text.replaceFirst("^0+(?=.)", "");
      return error(range, "a number cannot start with 0")
          .withHelp("Leave the zeros out, or put it in quotes to keep them.")
          .withFix("Remove the zeros", range, plain)
          .withFix("Put it in quotes", range, '"' + text + '"');
    }
    return error(range, quote(range) + " is neither a number nor a name")
        .withHelp("A name starts with a letter, and a product needs its `*`. Text goes in quotes.");
  }

  private static Diagnostic word(Range range, String text) {
    int foreign = text.codePoints().filter(c -> c > 127).findFirst().orElse(0);
    if (foreign == 0) {
      return error(range, quote(range) + " is neither a name nor a variable")
          .withHelp("A letter must follow the leading `_` or `'`. Text goes in double quotes.");
    }
    String letter = Character.isLetterOrDigit(foreign) ? "the letter " : "the accent ";
    Diagnostic error =
        error(range, quote(range) + " has " + letter + show(foreign) + ", but names must be ASCII")
            .withHelp("Use a-z, A-Z, digits and `_`. A string in double quotes may hold any text.");
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "").replace("ß", "ss");
    return plain.matches("[_']*[A-Za-z][\\w']*")
        ? error.withFix("Change to `" + plain + "`", range, plain)
        : error;
  }

  private static Diagnostic curlyQuotes(Range range, String text) {
    Diagnostic error =
        error(range, "these are curly quotes, as word processors and slides make them")
            .withHelp("A string stands in straight double quotes: \"...\".");
    String straight = text.length() == 1 ? "\"" : '"' + text.substring(1, text.length() - 1) + '"';
    return error.withFix("Use straight quotes", range, straight);
  }

  private static Diagnostic string(Range range) {
    Source source = range.source();
    if (!isClosed(source.bytes(), range.start())) {
      return error(range, "this string is not closed on its line")
          .withHelp("End it with a straight `\"`. Write `\\n` for a line break within it.");
    }
    int at = Lexical.stringStop(source.bytes(), range.start());
    Range escape = source.range(at, at + 1 + Lexical.width(source.bytes()[at + 1]));
    return error(escape, quote(escape) + " is not an escape")
        .withHelp("A string knows `\\n`, `\\\"`, and `\\\\` for a backslash.")
        .withFix("Double the backslash", source.range(at, at), "\\");
  }

  private static Diagnostic blockComment(Range range) {
    byte[] bytes = range.source().bytes();
    Range opening = part(range, 0, 2);
    int mark = Lexical.closingMark(bytes, range.start());
    int from = mark < 0 ? 0 : Math.max(opening.end(), Lexical.lineStart(bytes, mark));
    for (int at = from; at < mark; at++) {
      if (bytes[at] == '%' && bytes[at + 1] != '*') {
        Range percent = range.source().range(at, at + 1);
        return error(opening, "this comment is never closed: a second `%` hides its `*%`")
            .withHelp(
                "Within a block comment, `%` hides the rest of its line. Put the `*%` on a new"
                    + " line.")
            .withRelated(percent, "this `%` hides the rest of the line")
            .withFix("Move `*%` to a new line", range.source().range(mark, mark), "\n");
      }
    }
    String nesting = mark < 0 ? "" : " Block comments nest, so each `%*` needs its own.";
    return error(opening, "this comment is never closed").withHelp("End it with `*%`." + nesting);
  }

  private static Diagnostic foreignComment(Range opening) {
    Diagnostic error = error(opening, quote(opening) + " does not start a comment");
    return opening.text().equals("/*")
        ? error.withHelp("A block comment is written `%* ... *%`.")
        : error
            .withHelp("A comment starts with `%`, and division is `/`.")
            .withFix("Replace with `%`", opening, "%");
  }

  private static Diagnostic keyword(Range range, String text) {
    if (!text.matches("#\\w.*")) {
      Range hash = part(range, 0, 1);
      String word = text.replaceFirst("^# +([a-z]+)\\b.*[.\\]] *$", "#$1");
      if (Spellings.keywords().contains(word)) {
        Range spaced = part(range, 0, text.indexOf(word.substring(1)));
        return error(spaced, "no space may follow the `#` of `" + word + "`")
            .withFix("Remove the space", spaced, "#");
      }
      return error(hash, "`#` does not start a comment")
          .withHelp("A comment starts with `%`.")
          .withFix("Replace with `%`", hash, "%");
    }
    Diagnostic error = error(range, quote(range) + " is not a directive or keyword");
    if (text.equals("#maxint") || text.equals("#int") || text.equals("#succ")) {
      return error.withHelp(
          "It is built into DLV. Use intervals and arithmetic: `X = 0..n`, `X+1`.");
    }
    if (text.equals("#preference") || text.equals("#optimize")) {
      return error.withHelp("It belongs to asprin. To optimise, write #minimize or #maximize.");
    }
    String near = nearestKeyword(text.toLowerCase(Locale.ROOT));
    return near == null
        ? error
        : error
            .withHelp("Did you mean `" + near + "`?")
            .withFix("Change to `" + near + "`", range, near);
  }

  /** The keyword that has the most in common with the start and the end of a word. */
  private static @Nullable String nearestKeyword(String word) {
    String nearest = null;
    int fewest = Math.min(3, word.length() - 2);
    for (String keyword : new TreeSet<>(Spellings.keywords()).descendingSet()) {
      int shorter = Math.min(word.length(), keyword.length());
      int start = 0;
      while (start < shorter && word.charAt(start) == keyword.charAt(start)) {
        start++;
      }
      int end = 0;
      while (start + end < shorter
          && word.charAt(word.length() - 1 - end) == keyword.charAt(keyword.length() - 1 - end)) {
        end++;
      }
      int different = Math.max(word.length(), keyword.length()) - start - end;
      if (different < fewest) {
        fewest = different;
        nearest = keyword;
      }
    }
    return nearest;
  }

  private static Diagnostic character(Range range, int c) {
    String instead =
        switch (c) {
          case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 -> "-";
          case '←', '⟵', '⇐' -> ":-";
          case '≤' -> "<=";
          case '≥' -> ">=";
          case '≠' -> "!=";
          case '×', '·', '∗' -> "*";
          case '÷' -> "/";
          case '…' -> "..";
          case '¬' -> "not ";
          case '∧' -> ",";
          case '∨', '∣' -> "|";
          case '∼' -> "~";
          case '。' -> ".";
          // The full-width forms of East Asian keyboards.
          default -> c >= 0xFF01 && c <= 0xFF5E ? Character.toString(c - 0xFEE0) : null;
        };
    if (instead == null) {
      Diagnostic error = error(range, "the character " + show(c) + " cannot stand here");
      return isVisible(c) ? error : error.withFix("Remove it", range, "");
    }
    String kind = instead.equals("-") ? "a typographic minus or dash" : "a typographic symbol";
    return error(range, show(c) + " is " + kind)
        .withHelp("Write the plain `" + instead.strip() + "` in its place.")
        .withFix("Replace with `" + instead.strip() + "`", range, instead);
  }

  private static String show(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    return isVisible(c) ? "`" + Character.toString(c) + "` (" + code + ")" : code;
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.NON_SPACING_MARK;
  }

  private static Range part(Range range, int from, int to) {
    return range.source().range(range.start() + from, range.start() + to);
  }
}
