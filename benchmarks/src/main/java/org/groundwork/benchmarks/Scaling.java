package org.groundwork.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import org.groundwork.api.Options;

/** Whether time and memory grow faster than the job does. */
final class Scaling {
  private static final int GROWTH = 10;

  private Scaling() {}

  static void measure(Plan plan) throws IOException, InterruptedException {
    Usage.prepare();
    Table table =
        new Table(
            plan.out(),
            "Ten times the job",
            "Whole processes, on the usual instance and on one about ten times its size; "
                + plan.bestOfRuns()
                + ". In brackets, the growth.",
            "Problem",
            "Ground rules",
            "Seconds",
            "MB");
    for (Problem problem : plan.problemsOr(Problem.COLOURING, Problem.REACH_TREE, Problem.RAMSEY)) {
      try (Instance small = problem.at(plan.scale());
          Instance large = problem.at(plan.scale() * GROWTH)) {
        List<Usage> best =
            Usage.best(
                plan.runs(),
                List.of(small.command(Usage.GROUNDWORK), large.command(Usage.GROUNDWORK)));
        table.row(
            problem.toString(),
            growth(groundRules(small), groundRules(large), Table::whole),
            growth(best.get(0).seconds(), best.get(1).seconds(), Table::hundredths),
            growth(best.get(0).megabytes(), best.get(1).megabytes(), Table::whole));
      }
    }
  }

  private static double groundRules(Instance instance) {
    return (double) instance.ground(Options.builder()).report().groundRules();
  }

  private static String growth(double from, double to, DoubleFunction<String> figure) {
    return figure.apply(from) + " to " + figure.apply(to) + " (" + Table.tenths(to / from) + ")";
  }
}
