package org.groundwork.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundwork.api.Report;
import org.groundwork.report.Places;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.BodyNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds literals that share no variable with the head or the rest of the body. Only whether they
 * match at all matters, so a rule of their own turns a product into a sum.
 */
final class CrossProduct {
  /** Smaller products are not worth another predicate. */
  private static final double MIN_PRODUCT = 1000;

  /** Literals that are joined by their variables, each of which is known by its first place. */
  private record Group(List<BodyNode> literals, Set<Range> variables) {}

  private CrossProduct() {}

  static @Nullable Diagnostic find(Statement.Rule rule, Report.Rule plan) {
    if (plan.body().size() < 2 || plan.cost() < MIN_PRODUCT) {
      return null;
    }
    List<List<Variable>> variables = VariableScopes.of(rule);
    Set<Range> inHead = rule.head() == null ? Set.of() : within(rule.head().range(), variables);
    List<Group> groups = groups(rule, variables);
    groups.removeIf(group -> size(group, plan) < 2);
    groups.sort(Comparator.comparingLong(group -> -size(group, plan)));
    for (int i = groups.size() - 1; i >= 0 && groups.size() > 1; i--) {
      long size = size(groups.get(i), plan);
      long other = size(groups.get(i == 0 ? 1 : 0), plan);
      if (Collections.disjoint(groups.get(i).variables(), inHead)
          && (double) size * other >= MIN_PRODUCT) {
        return diagnostic(groups.get(i));
      }
    }
    return null;
  }

  private static List<Group> groups(Statement.Rule rule, List<List<Variable>> variables) {
    List<Group> groups = new ArrayList<>();
    for (BodyNode literal : rule.body()) {
      Group joined =
          new Group(new ArrayList<>(List.of(literal)), within(literal.range(), variables));
      for (int i = groups.size() - 1; i >= 0; i--) {
        if (!Collections.disjoint(groups.get(i).variables(), joined.variables())) {
          Group group = groups.remove(i);
          joined.literals().addAll(group.literals());
          joined.variables().addAll(group.variables());
        }
      }
      joined.literals().sort(Comparator.comparingInt(each -> each.range().start()));
      groups.add(joined);
    }
    groups.removeIf(group -> group.variables().isEmpty());
    return groups;
  }

  private static Set<Range> within(Range range, List<List<Variable>> variables) {
    Set<Range> found = new HashSet<>();
    for (List<Variable> uses : variables) {
      if (uses.stream().anyMatch(use -> range.contains(use.range()))) {
        found.add(uses.get(0).range());
      }
    }
    return found;
  }

  /** The rows of the group's largest literal. */
  private static long size(Group group, Report.Rule plan) {
    long size = 0;
    for (BodyNode literal : group.literals()) {
      for (Report.BodyLiteral planned : plan.body()) {
        if (planned.place().equals(Places.of(literal.range()))) {
          size = Math.max(size, planned.size());
        }
      }
    }
    return size;
  }

  private static Diagnostic diagnostic(Group group) {
    String text =
        group.literals().stream()
            .map(literal -> literal.range().text().replaceAll("\\s+", " "))
            .collect(Collectors.joining(", "));
    String message =
        "avoidable cross product: no variable joins " + text + " to the rest of the rule";
    return new Diagnostic(Severity.INFO, "cross-product", group.literals().get(0).range(), message)
        .withHelp(
            "If a variable is missing, add it. Otherwise derive an atom with no arguments, as in"
                + " `found :- "
                + text
                + ".`, and use that here.");
  }
}
