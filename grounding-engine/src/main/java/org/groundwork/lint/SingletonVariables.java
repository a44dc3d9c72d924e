package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Negation;
import org.groundwork.syntax.tree.Node;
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
    Set<Range> ignorable = new HashSet<>();
    collectIgnorable(statement, ignorable);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Variable singleton : singletons) {
      if (ignorable.contains(singleton.range())) {
        diagnostics.add(diagnostic(singleton, variables));
      }
    }
    return diagnostics;
  }

  /**
   * The variables of positive atoms in bodies and conditions. Elsewhere one that is written once is
   * unsafe, which is an error of its own, or is what {@code { p(X) }} counts.
   */
  private static void collectIgnorable(Node root, Set<Range> found) {
    root.walk(
        node -> {
          if (node instanceof ConditionalLiteral conditional) {
            conditional.condition().forEach(literal -> collectIgnorable(literal, found));
            return false;
          } else if (node instanceof LiteralNode.Symbolic atom
              && atom.negation() == Negation.NONE) {
            atom.findAll(Variable.class).forEach(variable -> found.add(variable.range()));
            return false;
          }
          return !(node instanceof HeadNode.Simple);
        });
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
