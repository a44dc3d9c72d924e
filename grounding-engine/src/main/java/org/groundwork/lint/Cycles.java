package org.groundwork.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.groundwork.analyse.Occurrence;
import org.groundwork.analyse.Pattern;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Program;
import org.groundwork.core.Rule;
import org.groundwork.core.Sign;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;

/** Points out the cycles that bear on the answer sets: one of each kind for each component. */
final class Cycles {
  private static final Comparator<Rule> BY_PLACE =
      Comparator.comparing(Rule::origin, Range::compareStarts);

  private final Set<Signature> auxiliaries;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The disjunctive rules, by the pattern of each atom in their head. */
  private final Map<String, List<Rule>> disjunctions = new HashMap<>();

  private Cycles(Program program) {
    auxiliaries = program.auxiliaries();
    for (Rule rule : program.rules()) {
      if (rule.head() instanceof Head.Disjunction head && head.candidates().size() > 1) {
        for (Atom atom : Occurrence.derivedBy(rule)) {
          disjunctions.computeIfAbsent(Pattern.key(atom), unused -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  static List<Diagnostic> find(
      Program program, List<Dependency> dependencies, Runnable checkpoint) {
    Cycles cycles = new Cycles(program);
    List<Dependency> logical = dependencies.stream().filter(Dependency::isLogical).toList();
    for (List<Dependency> component : Digraph.components(logical)) {
      checkpoint.run();
      cycles.reportPositive(component);
      if (!cycles.reportOddLoops(component)) {
        cycles.reportNegative(component);
      }
    }
    return cycles.diagnostics;
  }

  private void reportPositive(List<Dependency> all) {
    List<Dependency> positive = all.stream().filter(arc -> arc.read().positive()).toList();
    for (List<Dependency> component : Digraph.components(positive)) {
      report(
          Digraph.cycleThrough(component.get(0), component),
          Severity.HINT,
          "positive-cycle",
          "positive recursion",
          "This is correct ASP: an atom on the cycle holds only with support from outside it.");
      reportHeadCycle(component);
    }
  }

  /** Reports the first disjunction that has two of its atoms in the component. */
  private void reportHeadCycle(List<Dependency> component) {
    Map<String, Dependency> leaving = new HashMap<>();
    component.forEach(arc -> leaving.putIfAbsent(Pattern.key(arc.head().atom()), arc));
    Set<Rule> rules = Collections.newSetFromMap(new IdentityHashMap<>());
    for (String pattern : leaving.keySet()) {
      rules.addAll(disjunctions.getOrDefault(pattern, List.of()));
    }
    for (Rule rule : rules.stream().sorted(BY_PLACE).toList()) {
      List<Dependency> heads =
          Occurrence.derivedBy(rule).stream()
              .map(atom -> leaving.get(Pattern.key(atom)))
              .filter(Objects::nonNull)
              .toList();
      if (heads.size() > 1) {
        reportHeadCycle(rule, heads.get(0), heads.get(1).from(), component);
        return;
      }
    }
  }

  private void reportHeadCycle(Rule rule, Dependency first, int other, List<Dependency> component) {
    List<Dependency> cycle = new ArrayList<>(Digraph.path(first.from(), other, component));
    cycle.addAll(Digraph.path(other, first.from(), component));
    CyclePath path =
        new CyclePath(
            cycle.isEmpty() ? Digraph.cycleThrough(first, component) : cycle, auxiliaries);
    if (!path.isEmpty()) {
      diagnostics.add(
          path.diagnostic(
              Severity.INFO,
              "head-cycle",
              rule.origin(),
              "two atoms of this disjunction may support each other",
              "The solver must then test each candidate for minimality, which can be slow. Unless"
                  + " you need that, as in saturation, write a choice."));
    }
  }

  private boolean reportOddLoops(List<Dependency> all) {
    List<Dependency> forcing = withoutGuesses(all).stream().filter(Cycles::canContradict).toList();
    List<Dependency> certain = forcing.stream().filter(arc -> !new Movement(arc).jumps()).toList();
    return reportOddLoops(certain, Severity.WARNING, "odd loop through negation")
        || reportOddLoops(
            forcing, Severity.INFO, "odd loop through negation, if the data closes it");
  }

  private boolean reportOddLoops(List<Dependency> arcs, Severity severity, String kind) {
    int before = diagnostics.size();
    for (List<Dependency> component : Digraph.components(arcs)) {
      List<Dependency> loop = new ArrayList<>(Digraph.oddCycle(component, Cycles::isNegated));
      if (loop.isEmpty()) {
        continue;
      }
      while (!isNegated(loop.get(0))) {
        Collections.rotate(loop, -1);
      }
      report(
          loop,
          severity,
          "odd-loop",
          kind,
          "An atom that depends on its own absence can be neither true nor false, so no answer set"
              + " is left where the loop applies. To forbid a case, write a constraint; to guess,"
              + " write a choice.");
    }
    return diagnostics.size() > before;
  }

  /** Atoms that exclude each other in pairs guess one of them, however many they are. */
  private static List<Dependency> withoutGuesses(List<Dependency> arcs) {
    Set<List<Integer>> exclusions = new HashSet<>();
    for (Dependency arc : arcs) {
      if (isNegated(arc) && arc.from() != arc.to()) {
        exclusions.add(List.of(arc.from(), arc.to()));
      }
    }
    return arcs.stream()
        .filter(arc -> !isNegated(arc) || !exclusions.contains(List.of(arc.to(), arc.from())))
        .toList();
  }

  /**
   * Only a normal rule forces its head. And where it evidently moves on to another atom, such as
   * the next time step or another colour, the loop is one of predicates and not of atoms.
   */
  private static boolean canContradict(Dependency arc) {
    if (!(arc.rule().head() instanceof Head.Disjunction head)
        || head.candidates().size() > 1
        || !arc.isDirect()
        || arc.read().literal().sign() == Sign.NOT_NOT) {
      return false;
    }
    Movement movement = new Movement(arc);
    return !movement.steps() && !movement.swaps() && !movement.isKeptApart();
  }

  private static boolean isNegated(Dependency arc) {
    return !arc.read().positive();
  }

  private void reportNegative(List<Dependency> component) {
    for (Dependency arc : component) {
      if (isNegated(arc)) {
        report(
            Digraph.cycleThrough(arc, component),
            Severity.HINT,
            "negative-cycle",
            "recursion through negation",
            "This is correct ASP, and a way to guess. The grounder leaves these atoms to the"
                + " solver.");
        return;
      }
    }
  }

  private void report(
      List<Dependency> cycle, Severity severity, String code, String kind, String help) {
    CyclePath path = new CyclePath(cycle, auxiliaries);
    if (!path.isEmpty()) {
      diagnostics.add(path.diagnostic(severity, code, path.start(), kind, help));
    }
  }
}
