package org.groundwork.cli;

import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/** The line on which a range starts, with a mark below. Of a long line, the part around it. */
final class Excerpt {
  private static final String INDENT = "    ";
  private static final String CUT = "...";
  private static final int WIDTH = 120;
  private static final int LEAD = 60;

  private Excerpt() {}

  static void append(StringBuilder out, Range range) {
    Source source = range.source();
    Range line = source.lineRange(source.line(range.start()));
    int mark = Math.min(range.start(), line.end());
    boolean fits = line.length() <= WIDTH;
    int from = fits ? line.start() : characterAt(source, Math.max(line.start(), mark - LEAD));
    int to = characterAt(source, Math.min(line.end(), from + WIDTH));
    if (from == to) {
      return;
    }
    String before = (from > line.start() ? CUT : "") + text(source, from, mark);
    String rest = text(source, mark, to) + (to < line.end() ? CUT : "");
    int marked = width(text(source, mark, Math.min(range.end(), to)));
    out.append(INDENT).append(before).append(rest).append('\n');
    out.append(INDENT).append(" ".repeat(width(before)));
    out.append('^').append("~".repeat(Math.max(0, marked - 1))).append('\n');
  }

  /** The start of the character that holds the byte at {@code offset}. */
  private static int characterAt(Source source, int offset) {
    int start = offset;
    while (start < source.length() && (source.bytes()[start] & 0xC0) == 0x80) {
      start--;
    }
    return start;
  }

  private static String text(Source source, int start, int end) {
    return Terminal.printable(source.text(start, end));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
