package org.groundwork.report;

import org.groundwork.api.Place;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/** Turns the byte ranges that the engine works with into the lines and columns of the API. */
public final class Places {
  private Places() {}

  public static Place of(Range range) {
    Source source = range.source();
    return new Place(
        source.name(),
        source.line(range.start()) + 1,
        source.column(range.start()) + 1,
        source.line(range.end()) + 1,
        source.column(range.end()) + 1);
  }
}
