package org.groundwork.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;

/** What a grounding has to say about its operations: once for each place, in their order. */
public final class Notices {
  private final Map<Range, Diagnostic> undefined = new ConcurrentHashMap<>();
  private final Map<Range, Diagnostic> overflows = new ConcurrentHashMap<>();

  /** Notes that an instance was dropped. */
  public void undefined(Range place, String message, String help) {
    if (!undefined.containsKey(place)) {
      undefined.put(
          place,
          new Diagnostic(Severity.INFO, "operation-undefined", place, message).withHelp(help));
    }
  }

  /** Notes an overflow, once for each statement. */
  void overflow(Range statement, Range place) {
    Diagnostic warning =
        new Diagnostic(Severity.WARNING, "overflow", place, "integer overflow in " + place.text())
            .withHelp("Integers have 32 bits, so the result wraps around, as it does in gringo.");
    overflows.merge(
        statement,
        warning,
        (first, second) -> first.range().start() <= second.range().start() ? first : second);
  }

  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(undefined.values());
    all.addAll(overflows.values());
    if (all.size() > 1) {
      all.sort(
          Comparator.comparing(Diagnostic::range, Range::compareStarts)
              .thenComparingInt(each -> each.range().end()));
    }
    return all;
  }
}
