package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.api.Report;
import org.groundwork.core.Program;
import org.groundwork.load.LoadedProgram;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.Statement;

/** Runs every lint. A new one is a class of this package and a line here. */
public final class Lints {
  private Lints() {}

  /** The remarks that need no plan. Only those on cycles are limited to the parts grounded. */
  public static List<Diagnostic> check(
      LoadedProgram loaded, Program program, Set<Signature> factPredicates, Runnable checkpoint) {
    List<Statement> statements =
        loaded.files().stream().flatMap(file -> file.statements().stream()).toList();
    List<Diagnostic> found =
        new ArrayList<>(UndefinedAtoms.find(statements, new Vocabulary(loaded, factPredicates)));
    for (Statement statement : statements) {
      checkpoint.run();
      found.addAll(SingletonVariables.find(statement));
      found.addAll(Typos.find(statement, loaded.constants().keySet()));
    }
    List<Dependency> dependencies = Dependency.recursiveIn(program, checkpoint);
    found.addAll(Cycles.find(program, dependencies, checkpoint));
    found.addAll(EndlessRecursion.find(dependencies, program.auxiliaries(), checkpoint));
    return withoutRepeats(found);
  }

  /** The remarks on cost, from an estimate or from the report of a grounding of the same text. */
  public static List<Diagnostic> cost(LoadedProgram loaded, Report report, boolean estimated) {
    return CostRemarks.find(Vocabulary.distinct(loaded.statements()), report, estimated);
  }

  /** Pools and the instances of a part make several rules, and so several cycles, of one text. */
  private static List<Diagnostic> withoutRepeats(List<Diagnostic> diagnostics) {
    Set<List<Object>> seen = new HashSet<>();
    return diagnostics.stream()
        .filter(each -> seen.add(List.of(each.range(), each.message())))
        .toList();
  }
}
