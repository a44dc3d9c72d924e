package org.groundwork.syntax.parse;

/** What the byte-level readers share: classes of characters, white space and comments. */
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

  static boolean isLowerCase(int c) {
    return c >= 'a' && c <= 'z';
  }

  static boolean isUpperCase(int c) {
    return c >= 'A' && c <= 'Z';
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

  /** Whether the ASCII text {@code word} stands at an offset. */
  static boolean startsWith(byte[] bytes, int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(bytes, at + i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The number of bytes of the character that starts with {@code first}. */
  static int width(byte first) {
    return first >= 0 ? 1 : Integer.numberOfLeadingZeros(~first << 24);
  }

  /** The character that starts at an offset. */
  static int codePoint(byte[] bytes, int at) {
    int width = width(bytes[at]);
    int value = width == 1 ? bytes[at] : bytes[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      value = value << 6 | (bytes[at + i] & 0x3F);
    }
    return value;
  }

  /** The first character of a name or a variable that is not a leading underscore or prime. */
  static int initial(byte[] bytes, int start) {
    int at = start;
    while (peek(bytes, at) == '_' || peek(bytes, at) == '\'') {
      at++;
    }
    return peek(bytes, at);
  }

  /**
   * The end of the white space at {@code start}. It takes in what word processors and old editors
   * leave unseen: no-break and zero-width spaces, a byte-order mark, and DOS's end-of-file mark.
   */
  static int spaceEnd(byte[] bytes, int start) {
    int at = start;
    while (at < bytes.length) {
      byte next = bytes[at];
      if (next == ' ' || (next >= '\t' && next <= '\r') || next == 0x1A) {
        at++;
      } else if (next < 0 && isWideSpace(codePoint(bytes, at))) {
        at += width(next);
      } else {
        break;
      }
    }
    return at;
  }

  private static boolean isWideSpace(int c) {
    return Character.isSpaceChar(c) || c == 0x200B || c == 0x2060 || c == 0xFEFF;
  }

  /** The offset after the last line break before {@code offset}, or 0. */
  static int lineStart(byte[] bytes, int offset) {
    int at = offset;
    while (at > 0 && !isLineBreak(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  /** The offset of the next line break, or the end of the text. */
  static int lineEnd(byte[] bytes, int start) {
    int at = start;
    while (at < bytes.length && !isLineBreak(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean startsComment(byte[] bytes, int at) {
    return peek(bytes, at) == '%' || startsWith(bytes, at, "#!");
  }

  /**
   * The end of the comment that opens at {@code start}, or -1 if it is never closed. As in gringo,
   * block comments nest, and a lone {@code %} within one hides the rest of its line.
   */
  static int commentEnd(byte[] bytes, int start) {
    if (bytes[start] == '#') {
      return lineEnd(bytes, start);
    }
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

  /** The offset of the first {@code *%} after {@code start}, hidden or not, or -1. */
  static int closingMark(byte[] bytes, int start) {
    for (int at = start + 2; at + 1 < bytes.length; at++) {
      if (bytes[at] == '*' && bytes[at + 1] == '%') {
        return at;
      }
    }
    return -1;
  }

  /**
   * The offset of the quote that closes the string at {@code start}. In a faulty string, it is that
   * of the first unknown escape, of the line break, or of the end of the text.
   */
  static int stringStop(byte[] bytes, int start) {
    int at = start + 1;
    while (at < bytes.length && bytes[at] != '"' && !isLineBreak(bytes[at])) {
      if (bytes[at] == '\\') {
        int escaped = peek(bytes, at + 1);
        if (escaped != 'n' && escaped != '"' && escaped != '\\') {
          return at;
        }
        at++;
      }
      at++;
    }
    return at;
  }
}
