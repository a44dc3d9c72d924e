package org.groundwork.syntax.parse;

import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;

/** Abandons a broken statement. It never leaves this package. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  SyntaxException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  SyntaxException(Range range, String message, String help) {
    this(error(range, message).withHelp(help));
  }

  static Diagnostic error(Range range, String message) {
    return new Diagnostic(Severity.ERROR, "syntax", range, message);
  }

  /** What is written in {@code range}, in backquotes, and cut short to fit a message. */
  static String quote(Range range) {
    String text = range.text();
    int end = 0;
    while (end < text.length() && end < 40 && !Lexical.isLineBreak(text.charAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return "`" + text.substring(0, end) + (end < text.length() ? "...`" : "`");
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
