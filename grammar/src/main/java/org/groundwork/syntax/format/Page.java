package org.groundwork.syntax.format;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Diagnostic.Edit;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/**
 * Takes the tokens and comments of a source in order, and notes an edit wherever the white space
 * before one changes. It follows the column in both the old text and the new.
 */
final class Page {
  private static final int MAX_BLANK_LINES = 2;

  /**
   * The white space before a token or comment, as it was.
   *
   * @param lineBreaks how many of them stay
   * @param oldSpace the part after the last line break
   * @param oldColumn where it ended
   */
  record Gap(Range range, boolean startsLine, int lineBreaks, String oldSpace, int oldColumn) {}

  /**
   * Where a token has been put.
   *
   * @param margin the indentation of its line
   */
  record Position(boolean startsLine, String margin, int column, int oldColumn) {}

  private final Source source;
  private final List<Edit> edits = new ArrayList<>();

  /** That of the first line with any text. */
  private String lineBreak = "\n";

  private int offset;
  private int column;
  private int oldColumn;
  private String margin = "";

  Page(Source source) {
    this.source = source;
  }

  /** The column after what was placed last. */
  int column() {
    return column;
  }

  Gap gapBefore(int start) {
    Range range = source.range(offset, start);
    String text = range.text();
    String space = text.substring(lastLineStart(text));
    if (offset > 0 && space.length() == text.length()) {
      return new Gap(range, false, 0, space, oldColumn + space.length());
    }
    int breaks = offset == 0 ? 0 : source.line(start) - source.line(offset);
    return new Gap(range, true, Math.min(breaks, MAX_BLANK_LINES + 1), space, space.length());
  }

  /** Places what follows {@code gap} and ends at {@code end}, with {@code space} before it. */
  Position place(Gap gap, String space, int end) {
    if (offset == 0) {
      adoptLineBreak(source.line(gap.range.end()));
    }
    replace(gap.range, lineBreak.repeat(gap.lineBreaks) + space);
    if (gap.startsLine) {
      margin = space;
      column = 0;
    }
    Position position =
        new Position(gap.startsLine, margin, column + space.length(), gap.oldColumn);
    String text = source.text(gap.range.end(), end);
    int lineStart = lastLineStart(text);
    int width = text.length() - lineStart;
    if (lineStart > 0) {
      margin = "";
    }
    column = lineStart > 0 ? width : position.column + width;
    oldColumn = lineStart > 0 ? width : position.oldColumn + width;
    offset = end;
    return position;
  }

  /** Ends the text with one line break, and returns all the edits. */
  List<Edit> finish() {
    replace(source.range(offset, source.length()), offset == 0 ? "" : lineBreak);
    return edits;
  }

  private void adoptLineBreak(int line) {
    if (line + 1 < source.lineCount()) {
      int start = source.lineRange(line).end();
      int end = source.lineRange(line + 1).start();
      lineBreak = source.text(start, end);
    }
  }

  private void replace(Range range, String replacement) {
    if (!range.text().equals(replacement)) {
      edits.add(new Edit(range, replacement));
    }
  }

  private static int lastLineStart(String text) {
    return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  }
}
