package org.groundwork.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.groundwork.api.Level;
import org.groundwork.api.Options;

/** The paper's comparison: what the first two levels, the third, and all three gain. */
final class Levels {
  private static final int WARM_UP_RUNS = 2;
  private static final List<Set<Level>> VARIANTS =
      List.of(
          Set.of(),
          Set.of(Level.COMPONENTS, Level.RULES),
          Set.of(Level.SPLITS),
          Set.of(Level.values()));

  private Levels() {}

  static void measure(Plan plan) throws IOException {
    Table table =
        new Table(
            plan.out(),
            "The three levels",
            "Milliseconds in a warm JVM, from reading to writing; "
                + plan.bestOfRuns()
                + ". In brackets, the speed-up over one thread.",
            "Problem",
            "Serial",
            "Levels 1+2",
            "Level 3",
            "All three");
    for (Problem problem : plan.problems()) {
      try (Instance instance = problem.at(plan.scale())) {
        double[] best = bestMillis(instance, plan.runs());
        List<String> cells = new ArrayList<>(List.of(problem.toString(), Table.whole(best[0])));
        for (int i = 1; i < best.length; i++) {
          cells.add(Table.whole(best[i]) + " (" + Table.hundredths(best[0] / best[i]) + ")");
        }
        table.row(cells.toArray(String[]::new));
      }
    }
  }

  private static double[] bestMillis(Instance instance, int runs) {
    for (int run = 0; run < WARM_UP_RUNS; run++) {
      instance.ground(Options.builder());
    }
    double[] best = new double[VARIANTS.size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.min(best[i], millis(instance, VARIANTS.get(i)));
      }
    }
    return best;
  }

  private static double millis(Instance instance, Set<Level> levels) {
    Options.Builder options = Options.builder().levels(levels);
    if (levels.isEmpty()) {
      options.threads(1);
    }
    System.gc();
    long start = System.nanoTime();
    instance.ground(options);
    return (System.nanoTime() - start) / 1e6;
  }
}
