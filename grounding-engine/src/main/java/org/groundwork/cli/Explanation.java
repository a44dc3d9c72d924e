package org.groundwork.cli;

import static java.util.stream.Collectors.joining;
import static org.groundwork.report.Numbers.count;
import static org.groundwork.report.Numbers.full;

import java.io.PrintStream;
import java.util.Map;
import org.groundwork.api.Report;

/** What {@code --explain} prints: the plan of each rule, in the terms of the cost model. */
final class Explanation {
  private Explanation() {}

  static void print(PrintStream err, Report report) {
    for (Report.Component component : report.components()) {
      for (Report.Rule rule : component.rules()) {
        print(err, rule);
      }
    }
  }

  private static void print(PrintStream err, Report.Rule rule) {
    err.println(Terminal.line(rule.place()) + ": " + Terminal.shortened(rule.text(), 200));
    if (!rule.body().isEmpty()) {
      body(rule).print(err);
      String splitLiteral = Terminal.shortened(rule.body().get(rule.splitLiteral()).literal(), 60);
      err.println(
          "  C(n) = "
              + full(rule.cost())
              + "; split literal for s = "
              + rule.targetSplits()
              + ": "
              + splitLiteral);
    }
    err.println(
        "  "
            + count(rule.groundRules(), "ground rule")
            + " (expected "
            + full(rule.estimatedGroundRules())
            + "); "
            + schedule(rule));
    err.println();
  }

  private static Table body(Report.Rule rule) {
    Table table = new Table().text("literal").numbers("T").text("V");
    table.numbers("C(k)", "s_i", "C^i", "matches", "expected");
    for (Report.BodyLiteral literal : rule.body()) {
      table.row(
          Terminal.shortened(literal.literal(), 60),
          full((double) literal.size()),
          distinct(literal.distinct()),
          full(literal.cost()),
          full(literal.splits()),
          full(literal.splitCost()),
          full((double) literal.matches()),
          full(literal.estimatedMatches()));
    }
    return table;
  }

  private static String distinct(Map<String, Long> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + full((double) entry.getValue()))
        .collect(joining(" "));
  }

  private static String schedule(Report.Rule rule) {
    return switch (rule.schedule()) {
      case BATCHED -> "batched with other cheap rules";
      case WHOLE -> "run whole";
      case SPLIT -> "run in " + count(rule.splits(), "split");
    };
  }
}
