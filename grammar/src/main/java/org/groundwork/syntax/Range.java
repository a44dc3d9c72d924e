package org.groundwork.syntax;

import org.jspecify.annotations.Nullable;

/** The bytes of a source from {@code start} up to, but not including, {@code end}. */
public record Range(Source source, int start, int end) {
  /** What is written here. */
  public String text() {
    return source.text(start, end);
  }

  /** The number of bytes. */
  public int length() {
    return end - start;
  }

  /** Whether a cursor at {@code offset} is in the range or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Whether {@code other} lies within this range, in the same source. */
  public boolean contains(Range other) {
    return source.equals(other.source) && start <= other.start && other.end <= end;
  }

  /** The range from the start of this one to the end of {@code last}. */
  public Range through(Range last) {
    return new Range(source, start, last.end);
  }

  /** Orders ranges by the name of their source, and then by where they start. */
  public static int compareStarts(Range first, Range second) {
    int bySource = first.source.name().compareTo(second.source.name());
    return bySource != 0 ? bySource : Integer.compare(first.start, second.start);
  }

  // Written out because the generated methods take 30 ms to link on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Range that
        && start == that.start
        && end == that.end
        && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return (source.name().hashCode() * 31 + start) * 31 + end;
  }

  /** The start as {@code file:line:column}, counting from 1. */
  @Override
  public String toString() {
    return source.name() + ":" + (source.line(start) + 1) + ":" + (source.column(start) + 1);
  }
}
