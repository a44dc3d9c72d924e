package org.groundwork.benchmarks;

import static org.groundwork.benchmarks.Table.hundredths;
import static org.groundwork.benchmarks.Table.tenths;
import static org.groundwork.benchmarks.Table.whole;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Time and memory of both grounders, as their users meet them. */
final class BesideGringo {
  private BesideGringo() {}

  static void measure(Plan plan) throws IOException, InterruptedException {
    Usage.prepare();
    Table table =
        new Table(
            plan.out(),
            "Beside gringo",
            "Whole processes, start-up included, writing aspif to the null device; "
                + plan.bestOfRuns()
                + ".",
            "Problem",
            "gringo, s",
            "Groundwork, s",
            "Times as fast",
            "gringo, MB",
            "Groundwork, MB");
    List<Double> ratios = new ArrayList<>();
    for (Problem problem : plan.problems()) {
      try (Instance instance = problem.at(plan.scale())) {
        List<Usage> best =
            Usage.best(
                plan.runs(),
                List.of(instance.command("gringo"), instance.command(Usage.GROUNDWORK)));
        Usage theirs = best.get(0);
        Usage ours = best.get(1);
        double ratio = theirs.seconds() / ours.seconds();
        ratios.add(ratio);
        table.row(
            problem.toString(),
            hundredths(theirs.seconds()),
            hundredths(ours.seconds()),
            tenths(ratio),
            whole(theirs.megabytes()),
            whole(ours.megabytes()));
      }
    }
    table.conclude(
        "Geometric mean: "
            + tenths(Table.geometricMean(ratios))
            + " times as fast. Least: "
            + tenths(Collections.min(ratios))
            + ".");
  }
}
