package org.groundwork.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;

/** A cycle in the user's own predicates: those that rewriting made up are stepped over. */
final class CyclePath {
  /** A longer path is shortened in the message. Its related places are all there. */
  private static final int MAX_SPELLED = 12;

  private record Step(Signature head, Signature read, boolean negative, Range literal) {
    String target() {
      return (negative ? "not " : "") + read;
    }
  }

  private final List<Step> steps = new ArrayList<>();

  CyclePath(List<Dependency> cycle, Set<Signature> auxiliaries) {
    int first = 0;
    while (auxiliaries.contains(headOf(cycle.get(first)))) {
      first = Math.floorMod(first - 1, cycle.size());
      if (first == 0) {
        return;
      }
    }
    for (int i = 0; i < cycle.size(); i++) {
      Dependency arc = cycle.get((first + i) % cycle.size());
      Signature read = arc.readAtom().predicate();
      boolean negative = !arc.read().positive();
      if (auxiliaries.contains(headOf(arc))) {
        Step last = steps.remove(steps.size() - 1);
        steps.add(new Step(last.head(), read, negative || last.negative(), last.literal()));
      } else {
        steps.add(new Step(headOf(arc), read, negative, arc.read().literal().range()));
      }
    }
  }

  private static Signature headOf(Dependency arc) {
    return arc.head().atom().predicate();
  }

  /** Whether no predicate of the user's is on the cycle. */
  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** The literal by which the cycle starts. */
  Range start() {
    return steps.get(0).literal();
  }

  /** A diagnostic that spells the path after {@code kind}, with each step as a related place. */
  Diagnostic diagnostic(Severity severity, String code, Range place, String kind, String help) {
    StringBuilder message = new StringBuilder(kind).append(": ").append(steps.get(0).head());
    List<Diagnostic.Related> related = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      related.add(
          new Diagnostic.Related(step.literal(), step.head() + " depends on " + step.target()));
      if (i < MAX_SPELLED || i == steps.size() - 1) {
        message.append(" -> ").append(step.target());
      } else if (i == MAX_SPELLED) {
        message.append(" -> ...");
      }
    }
    return new Diagnostic(severity, code, place, message.toString(), help, related, List.of());
  }
}
