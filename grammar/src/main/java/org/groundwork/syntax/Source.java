package org.groundwork.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named text, held as UTF-8. Offsets count bytes. Lines and columns count from 0, columns in
 * UTF-16 units, and a line ends with LF, CRLF or CR. Two sources are equal only if they are the
 * same object.
 */
public final class Source {
  /** What the bytes were before they became UTF-8. */
  public enum Encoding {
    UTF_8,
    UTF_16,
    UTF_32,
    WINDOWS_1252,
    /** Not text. The source is then empty, and parsing it gives an error. */
    BINARY
  }

  private static final int STRIDE = 256;

  private final String name;
  private final byte[] bytes;
  private final Encoding encoding;

  /** Built on first use: a run with nothing to report never needs it. */
  private volatile int @Nullable [] lineStarts;

  /** The UTF-16 units before each multiple of the stride. Built for a column on a long line. */
  private volatile int @Nullable [] unitTotals;

  Source(String name, byte[] bytes, Encoding encoding) {
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /** A text that is already decoded, such as an editor's buffer. */
  public static Source of(String name, String text) {
    return new Source(name, text.getBytes(UTF_8), Encoding.UTF_8);
  }

  /**
   * The contents of a file, however it was saved. A byte-order mark is dropped. The source may keep
   * the array, so the caller must not change it.
   */
  public static Source decode(String name, byte[] contents) {
    return Decoder.decode(name, contents);
  }

  /** What messages call this source. */
  public String name() {
    return name;
  }

  /** The text as valid UTF-8. The array is shared, not copied: never change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** How the text was saved. */
  public Encoding encoding() {
    return encoding;
  }

  /** The number of bytes. */
  public int length() {
    return bytes.length;
  }

  /** The whole text. */
  public String text() {
    return text(0, bytes.length);
  }

  /** The text between two offsets. */
  public String text(int start, int end) {
    return new String(bytes, start, end - start, UTF_8);
  }

  /** The whole text after some edits, which are in its order and do not overlap. */
  public String edited(List<Diagnostic.Edit> edits) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    for (Diagnostic.Edit edit : edits) {
      result.append(text(at, edit.range().start())).append(edit.replacement());
      at = edit.range().end();
    }
    return result.append(text(at, bytes.length)).toString();
  }

  /** The range between two offsets. */
  public Range range(int start, int end) {
    return new Range(this, start, end);
  }

  /** The number of lines, counting the empty one after a final line break. */
  public int lineCount() {
    return lineStarts().length;
  }

  /** The line that holds {@code offset}. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The column of {@code offset}. */
  public int column(int offset) {
    int start = lineStarts()[line(offset)];
    return offset - start < STRIDE
        ? units(start, offset)
        : unitsBefore(offset) - unitsBefore(start);
  }

  /** A line without its line break. */
  public Range lineRange(int line) {
    int[] starts = lineStarts();
    int end = line + 1 < starts.length ? starts[line + 1] : bytes.length;
    while (end > starts[line] && (bytes[end - 1] == '\n' || bytes[end - 1] == '\r')) {
      end--;
    }
    return range(starts[line], end);
  }

  /** The offset of a position. One beyond its line, or beyond the text, means the end of that. */
  public int offset(int line, int column) {
    if (line < 0 || line >= lineCount()) {
      return line < 0 ? 0 : bytes.length;
    }
    Range range = lineRange(line);
    int at = range.start();
    for (int rest = column; at < range.end() && rest >= utf16Units(bytes[at]); at++) {
      rest -= utf16Units(bytes[at]);
    }
    return at;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The length in UTF-16 of the character that starts with this byte; 0 within a character. */
  private static int utf16Units(byte first) {
    if ((first & 0xC0) == 0x80) {
      return 0;
    }
    return (first & 0xF8) == 0xF0 ? 2 : 1;
  }

  private int units(int start, int end) {
    int units = 0;
    for (int at = start; at < end; at++) {
      units += utf16Units(bytes[at]);
    }
    return units;
  }

  private int unitsBefore(int offset) {
    int[] totals = unitTotals;
    if (totals == null) {
      totals = new int[bytes.length / STRIDE + 1];
      for (int i = 1; i < totals.length; i++) {
        totals[i] = totals[i - 1] + units((i - 1) * STRIDE, i * STRIDE);
      }
      unitTotals = totals;
    }
    return totals[offset / STRIDE] + units(offset - offset % STRIDE, offset);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts(bytes);
      lineStarts = starts;
    }
    return starts;
  }

  private static int[] findLineStarts(byte[] bytes) {
    int[] starts = new int[64];
    int count = 1;
    for (int next = 1; next <= bytes.length; next++) {
      byte last = bytes[next - 1];
      if (last == '\n' || (last == '\r' && (next == bytes.length || bytes[next] != '\n'))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = next;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
