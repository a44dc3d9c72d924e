package org.groundwork.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode.Variable;

/** Finds variables that are written once, where {@code _} would mean the same. */
final class SingletonVariables {
  private static final String CODE = "singleton-variable";

  private SingletonVariables() {}

  static List<Diagnostic> find(Statement statement) {
    List<List<Variable>> variables = VariableScopes.of(statement);
    List<Variable> singletons =
        variables.stream()
            .filter(uses -> uses.size() == 1 && !uses.get(0).name().startsWith("_"))
            .map(uses -> uses.get(0))
            .toList();
    if (singletons.isEmpty()) {
      return List.of();
    }
    // Elsewhere a singleton is unsafe, which is an error of its own, or is what { p(X) } counts.
    Set<Range> ignorable = VariableScopes.matchedIn(statement);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Variable singleton : singletons) {
      if (ignorable.contains(singleton.range())) {
        diagnostics.add(diagnostic(singleton, variables));
      }
    }
    return diagnostics;
  }

  private static Diagnostic diagnostic(Variable singleton, List<List<Variable>> variables) {
    String name = singleton.name();
    Range place = singleton.range();
    String message = "variable " + name + " is used only once";
    Diagnostic diagnostic = new Diagnostic(Severity.HINT, CODE, place, message);
    for (List<Variable> uses : variables) {
      String other = uses.get(0).name();
      if (Spelling.isNear(name, other)) {
        diagnostic =
            new Diagnostic(Severity.INFO, CODE, place, message + ": did you mean " + other + "?")
                .withFix("Change to " + other, place, other);
        break;
      }
    }
    return diagnostic
        .withHelp("If its value does not matter, write `_`, or `_" + name + "` to keep the name.")
        .withFix("Change to _", place, "_");
  }
}
