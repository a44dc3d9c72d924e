package org.groundwork.syntax.parse;

/** What the byte-level readers share: classes of characters, and where a comment ends. */
final class Lexical {
  private static final boolean[] NAME_PART = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      NAME_PART[c] = Character.isLetterOrDigit(c) || c == '_' || c == '\'';
    }
  }

  private Lexical() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isNamePart(int c) {
    return NAME_PART[c & 0xFF];
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** The byte at an offset, or 0 beyond the end. */
  static int peek(byte[] bytes, int at) {
    return at < bytes.length ? bytes[at] : 0;
  }

  /** The offset of the next line break, or the end of the text. */
  static int lineEnd(byte[] bytes, int start) {
    int at = start;
    while (at < bytes.length && !isLineBreak(bytes[at])) {
      at++;
    }
    return at;
  }

  /**
   * The end of the comment that opens at {@code start}, or -1 if it is never closed. As in gringo,
   * block comments nest, and a lone {@code %} within one hides the rest of its line.
   */
  static int commentEnd(byte[] bytes, int start) {
    int at = start;
    int depth = 0;
    do {
      if (at == bytes.length) {
        return -1;
      } else if (bytes[at] == '%' && peek(bytes, at + 1) == '*') {
        depth++;
        at += 2;
      } else if (bytes[at] == '%') {
        at = lineEnd(bytes, at);
      } else if (bytes[at] == '*' && peek(bytes, at + 1) == '%') {
        depth--;
        at += 2;
      } else {
        at++;
      }
    } while (depth > 0);
    return at;
  }
}
