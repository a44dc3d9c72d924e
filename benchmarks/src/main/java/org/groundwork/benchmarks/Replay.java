package org.groundwork.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.groundwork.api.Options;
import org.groundwork.pipeline.Outcome;

/** How a grounding would scale on more cores than this machine has, and what would hold it back. */
final class Replay {
  private static final int FEW = 8;
  private static final int MANY = 32;
  private static final int WARM_UP_RUNS = 2;

  private Replay() {}

  static void measure(Plan plan) throws IOException {
    Table table =
        new Table(
            plan.out(),
            "More workers (a simulation)",
            "The tasks of a warm grounding ("
                + plan.bestOfRuns()
                + "), replayed on simulated workers with their recorded lengths, barriers and"
                + " dependencies. Time outside any task stays serial. Memory bandwidth and the"
                + " one stream that all output passes through are not modelled. The paper measured"
                + " efficiencies of 0.77 to 0.98 on 8 real processors.",
            "Problem",
            "Work, ms",
            "Efficiency on " + FEW,
            "Efficiency on " + MANY,
            "What leaves most of " + MANY + " workers idle (share of the idle time)");
    List<Double> onFew = new ArrayList<>();
    for (Problem problem : plan.problems()) {
      List<Simulation.Phase> phases = Recording.phases(fastest(problem, plan));
      double work = Simulation.run(phases, 1).millis();
      Simulation.Result many = Simulation.run(phases, MANY);
      double efficiency = work / (FEW * Simulation.run(phases, FEW).millis());
      onFew.add(efficiency);
      table.row(
          problem.toString(),
          Table.whole(work),
          Table.hundredths(efficiency),
          Table.hundredths(work / (MANY * many.millis())),
          limit(many.idleMillis()));
    }
    table.conclude(
        "Geometric mean on " + FEW + ": " + Table.hundredths(Table.geometricMean(onFew)) + ".");
  }

  private static Outcome fastest(Problem problem, Plan plan) throws IOException {
    try (Instance instance = problem.at(plan.scale())) {
      Outcome best = instance.ground(Options.builder());
      for (int run = 1; run < WARM_UP_RUNS + plan.runs(); run++) {
        System.gc();
        Outcome next = instance.ground(Options.builder());
        best = next.report().millis() < best.report().millis() ? next : best;
      }
      return best;
    }
  }

  private static String limit(Map<String, Double> idleMillis) {
    double all = idleMillis.values().stream().mapToDouble(millis -> millis).sum();
    var worst = Collections.max(idleMillis.entrySet(), Map.Entry.comparingByValue());
    return worst.getKey() + " (" + Table.whole(100 * worst.getValue() / all) + "%)";
  }
}
