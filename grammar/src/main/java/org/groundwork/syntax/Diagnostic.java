package org.groundwork.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about a place in a program.
 *
 * @param code the kind, such as {@code syntax}
 * @param message the cause, on one line, starting in lower case and with no full stop
 * @param help what to do about it, in whole sentences
 * @param related other places that bear on it
 * @param fixes alternative mends, the likeliest first
 */
public record Diagnostic(
    Severity severity,
    String code,
    Range range,
    String message,
    @Nullable String help,
    List<Related> related,
    List<Fix> fixes) {

  /** Another place, and what it has to do with the diagnostic. */
  public record Related(Range range, String message) {}

  /** Edits that mend the fault when made together. They do not overlap. */
  public record Fix(String title, List<Edit> edits) {}

  /** Puts {@code replacement} in the place of {@code range}, which is empty for an insertion. */
  public record Edit(Range range, String replacement) {}

  /** A diagnostic with no help, related places or fixes. */
  public Diagnostic(Severity severity, String code, Range range, String message) {
    this(severity, code, range, message, null, List.of(), List.of());
  }

  /** This diagnostic with another severity. */
  public Diagnostic withSeverity(Severity other) {
    return new Diagnostic(other, code, range, message, help, related, fixes);
  }

  /** This diagnostic with advice on what to do. */
  public Diagnostic withHelp(String advice) {
    return new Diagnostic(severity, code, range, message, advice, related, fixes);
  }

  /** This diagnostic with one more related place. */
  public Diagnostic withRelated(Range place, String remark) {
    List<Related> more = append(related, new Related(place, remark));
    return new Diagnostic(severity, code, range, message, help, more, fixes);
  }

  /** This diagnostic with one more fix. */
  public Diagnostic withFix(Fix fix) {
    return new Diagnostic(severity, code, range, message, help, related, append(fixes, fix));
  }

  /** This diagnostic with one more fix, made of a single edit. */
  public Diagnostic withFix(String title, Range place, String replacement) {
    return withFix(new Fix(title, List.of(new Edit(place, replacement))));
  }

  private static <T> List<T> append(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }
}
