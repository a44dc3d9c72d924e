package org.groundwork.cli;

import static java.util.Comparator.comparingDouble;
import static org.groundwork.cli.Terminal.line;
import static org.groundwork.report.Numbers.count;
import static org.groundwork.report.Numbers.full;
import static org.groundwork.report.Numbers.tenths;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.groundwork.api.Report;

/** What {@code --stats} prints: the totals, and the components and rules that took longest. */
final class Statistics {
  private static final int MOST_COMPONENTS = 20;
  private static final int MOST_RULES = 10;

  private Statistics() {}

  static void print(PrintStream err, Report report) {
    err.println(
        String.join(
            ", ",
            report.status().name().toLowerCase(Locale.ROOT) + ": " + count(report.atoms(), "atom"),
            count(report.groundRules(), "ground rule"),
            tenths(report.millis()) + " ms on " + count(report.threads(), "thread")));
    if (!report.components().isEmpty()) {
      printComponents(err, report.components());
      printRules(err, report.components().stream().flatMap(each -> each.rules().stream()).toList());
    }
  }

  private static void printComponents(PrintStream err, List<Report.Component> components) {
    Table table = new Table().numbers("ms", "ground rules", "rounds").text("component");
    for (Report.Component each : dearest(components, Report.Component::millis, MOST_COMPONENTS)) {
      table.row(
          tenths(each.millis()),
          full((double) each.rules().stream().mapToLong(Report.Rule::groundRules).sum()),
          each.recursive() ? full(each.iterations()) : "",
          name(each));
    }
    heading(err, "Components", components.size(), MOST_COMPONENTS);
    table.print(err);
  }

  private static void printRules(PrintStream err, List<Report.Rule> rules) {
    Table table = new Table().numbers("ms", "ground rules", "C(n)", "splits").text("place", "rule");
    for (Report.Rule rule : dearest(rules, Report.Rule::millis, MOST_RULES)) {
      table.row(
          tenths(rule.millis()),
          full((double) rule.groundRules()),
          full(rule.cost()),
          full(rule.splits()),
          line(rule.place()),
          Terminal.shortened(rule.text(), 60));
    }
    heading(err, "Rules", rules.size(), MOST_RULES);
    table.print(err);
  }

  private static String name(Report.Component component) {
    if (component.predicates().isEmpty() && !component.rules().isEmpty()) {
      return "the statement at " + line(component.rules().get(0).place());
    }
    return Terminal.shortened(String.join(" ", component.predicates()), 70);
  }

  private static <T> List<T> dearest(List<T> all, ToDoubleFunction<T> millis, int most) {
    return all.stream().sorted(comparingDouble(millis).reversed()).limit(most).toList();
  }

  private static void heading(PrintStream err, String title, int size, int most) {
    err.println();
    err.println(
        title + ", dearest first" + (size > most ? " (" + most + " of " + full(size) + ")" : ""));
  }
}
