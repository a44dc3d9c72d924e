package org.groundwork.syntax.parse;

/** The escapes of string literals: {@code \n}, {@code \"} and {@code \\}. */
public final class Strings {
  private Strings() {}

  /** The value of a string, given what stands between its quotes. */
  public static String unescape(String written) {
    if (written.indexOf('\\') < 0) {
      return written;
    }
    StringBuilder value = new StringBuilder(written.length());
    boolean escaped = false;
    for (int i = 0; i < written.length(); i++) {
      char next = written.charAt(i);
      if (escaped || next != '\\') {
        value.append(escaped && next == 'n' ? '\n' : next);
      }
      escaped = !escaped && next == '\\';
    }
    return value.toString();
  }
}
