package org.groundwork.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.groundwork.api.Place;
import org.groundwork.api.Report;
import org.groundwork.report.Places;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.Statement;

/** Points out the rule that takes most of a grounding, and products that could be avoided. */
final class CostRemarks {
  private static final double DOMINANT_SHARE = 0.6;

  /** Below this many rows visited, or this much time, a rule is cheap whatever its share. */
  private static final double MIN_WORK = 1_000_000;

  private static final double MIN_MILLIS = 100;

  private CostRemarks() {}

  static List<Diagnostic> find(List<Statement> statements, Report report, boolean estimated) {
    Map<Place, Statement> byPlace = new HashMap<>();
    statements.forEach(statement -> byPlace.put(Places.of(statement.range()), statement));
    List<Report.Rule> plans =
        report.components().stream().flatMap(component -> component.rules().stream()).toList();
    ToDoubleFunction<Report.Rule> effort = estimated ? Report.Rule::work : Report.Rule::millis;
    double total = plans.stream().mapToDouble(effort).sum();
    double threshold = Math.max(DOMINANT_SHARE * total, estimated ? MIN_WORK : MIN_MILLIS);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Report.Rule plan : plans) {
      Statement statement = byPlace.get(plan.place());
      if (statement != null && plans.size() > 1 && effort.applyAsDouble(plan) >= threshold) {
        diagnostics.add(dominant(statement, effort.applyAsDouble(plan) / total, estimated));
      }
      Diagnostic product =
          statement instanceof Statement.Rule rule ? CrossProduct.find(rule, plan) : null;
      if (product != null) {
        diagnostics.add(product);
      }
    }
    return diagnostics;
  }

  private static Diagnostic dominant(Statement statement, double share, boolean estimated) {
    long percent = Math.round(100 * share);
    String message =
        estimated
            ? "this rule takes an estimated " + percent + "% of the grounding work"
            : "this rule took " + percent + "% of the grounding time";
    return new Diagnostic(Severity.HINT, "dominant-rule", statement.range(), message)
        .withHelp(
            "To ground faster, start here: use fewer variables, move part of the body to a rule of"
                + " its own, or replace a comparison of pairs by an aggregate.");
  }
}
