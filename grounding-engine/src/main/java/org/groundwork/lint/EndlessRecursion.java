package org.groundwork.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.groundwork.core.Literal;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;

/**
 * Finds a value that comes round a positive cycle larger than it left, with nothing on the way to
 * stop it. Whether grounding ends is undecidable, so anything that might be a bound counts as one.
 */
final class EndlessRecursion {
  private EndlessRecursion() {}

  static List<Diagnostic> find(
      List<Dependency> dependencies, Set<Signature> auxiliaries, Runnable checkpoint) {
    List<Dependency> feeding =
        dependencies.stream().filter(arc -> arc.read().positive() && arc.isDirect()).toList();
    List<Dependency> cyclic =
        Digraph.components(feeding).stream()
            .filter(component -> component.stream().anyMatch(EndlessRecursion::makesValues))
            .flatMap(List::stream)
            .toList();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (List<Flow> component : Digraph.components(unchecked(Flow.along(cyclic, checkpoint)))) {
      checkpoint.run();
      List<Dependency> cycle = growingCycle(component).stream().map(Flow::dependency).toList();
      if (!cycle.isEmpty()) {
        CyclePath path = new CyclePath(cycle, auxiliaries);
        if (!path.isEmpty()) {
          diagnostics.add(diagnostic(path, cycle));
        }
      }
    }
    return diagnostics;
  }

  private static boolean makesValues(Dependency arc) {
    return arc.rule().body().stream().anyMatch(Literal.Comparison.class::isInstance)
        || !arc.head().condition().isEmpty()
        || arc.head().atom().arguments().stream().anyMatch(EndlessRecursion::isCompound);
  }

  private static boolean isCompound(Term term) {
    return term instanceof Term.Binary
        || (term instanceof Term.Function function && !function.arguments().isEmpty());
  }

  /** The unbounded flows, but for those of a rule that also advances a bounded counter. */
  private static List<Flow> unchecked(List<Flow> flows) {
    List<Flow> unbounded = flows.stream().filter(flow -> !flow.bounded()).toList();
    Set<Flow> circling = Collections.newSetFromMap(new IdentityHashMap<>());
    Digraph.components(unbounded).forEach(circling::addAll);
    Set<Dependency> counting = Collections.newSetFromMap(new IdentityHashMap<>());
    for (List<Flow> component : Digraph.components(flows)) {
      for (Flow flow : component) {
        if (flow.grows() && !circling.contains(flow)) {
          counting.add(flow.dependency());
        }
      }
    }
    return unbounded.stream()
        .filter(flow -> circling.contains(flow) && !counting.contains(flow.dependency()))
        .filter(flow -> !new Movement(flow.dependency()).isOrdered())
        .toList();
  }

  private static List<Flow> growingCycle(List<Flow> component) {
    for (Flow flow : component) {
      if (flow.grows()) {
        List<Flow> cycle = Digraph.cycleThrough(flow, component);
        if (flow.swells() || cycle.stream().mapToLong(Flow::offset).sum() != 0) {
          return cycle;
        }
      }
    }
    return List.of();
  }

  private static Diagnostic diagnostic(CyclePath path, List<Dependency> cycle) {
    boolean mayStop =
        cycle.stream().map(Movement::new).anyMatch(move -> move.jumps() || move.folds());
    return path.diagnostic(
        mayStop ? Severity.INFO : Severity.WARNING,
        "endless-recursion",
        path.start(),
        "this recursion may never end",
        "Each round makes a new value from the last, and nothing bounds it"
            + (mayStop
                ? ", so grounding ends only if the other arguments never come round again"
                : "")
            + ". Add a comparison such as N < 100, or a literal that lists the values allowed.");
  }
}
