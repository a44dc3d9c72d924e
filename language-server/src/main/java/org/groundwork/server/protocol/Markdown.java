package org.groundwork.server.protocol;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts the user's text into Markdown so that it stays text. */
public final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\\\`*_\\[\\]<>|#!&~$]");
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");

  private Markdown() {}

  /** Prose, with nothing in it taken for markup. */
  public static String text(String text) {
    return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
  }

  /** A code span, on one line. */
  public static String code(String text) {
    String line = LINE_BREAK.matcher(text).replaceAll(" ");
    String fence = fence(line, 1);
    String padding = fence.length() > 1 ? " " : "";
    return fence + padding + line + padding + fence;
  }

  /** A block of ASP. */
  public static String block(String text) {
    String fence = fence(text, 3);
    return fence + "asp\n" + text + "\n" + fence;
  }

  private static String fence(String text, int least) {
    int longest =
        BACKTICKS
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return "`".repeat(Math.max(least, longest + 1));
  }
}
