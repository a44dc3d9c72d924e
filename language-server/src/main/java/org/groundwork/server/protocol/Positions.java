package org.groundwork.server.protocol;

import org.eclipse.lsp4j.Position;
import org.groundwork.api.Place;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/** Converts between the engine's byte offsets and LSP's lines and UTF-16 columns. */
public final class Positions {
  private Positions() {}

  public static Position position(Source source, int offset) {
    return new Position(source.line(offset), source.column(offset));
  }

  public static org.eclipse.lsp4j.Range range(Range range) {
    return new org.eclipse.lsp4j.Range(
        position(range.source(), range.start()), position(range.source(), range.end()));
  }

  public static org.eclipse.lsp4j.Range range(Place place) {
    return new org.eclipse.lsp4j.Range(
        new Position(place.line() - 1, place.column() - 1),
        new Position(place.endLine() - 1, place.endColumn() - 1));
  }

  /** A position beyond its line, or beyond the text, means the end of that. */
  public static int offset(Source source, Position position) {
    return source.offset(position.getLine(), position.getCharacter());
  }

  /** The ends may come in either order. */
  public static Range range(Source source, org.eclipse.lsp4j.Range range) {
    int start = offset(source, range.getStart());
    int end = offset(source, range.getEnd());
    return source.range(Math.min(start, end), Math.max(start, end));
  }
}
