package org.groundwork.benchmarks;

import static org.groundwork.benchmarks.Table.hundredths;
import static org.groundwork.benchmarks.Table.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How much of a second worker's time turns into speed, once the JVM has compiled the engine. */
final class Efficiency {
  /** A time, not a count: until the JVM's compiler is done, it takes one of the cores. */
  private static final int WARM_UP_SECONDS = 5;

  private static final int MEASURED_SECONDS = 3;

  private Efficiency() {}

  static void measure(Plan plan) throws RunnerException {
    Table table =
        new Table(
            plan.out(),
            "Efficiency of two workers",
            "JMH: the fastest grounding in "
                + MEASURED_SECONDS
                + " s, after "
                + WARM_UP_SECONDS
                + " s to warm up; "
                + plan.bestOfRuns()
                + ", each in a new JVM, with one worker and two in turn. Efficiency is the time"
                + " of one worker over twice that of two.",
            "Problem",
            "One worker, ms",
            "Two workers, ms",
            "Efficiency");
    List<Double> efficiencies = new ArrayList<>();
    for (Problem problem : plan.problems()) {
      double one = Double.MAX_VALUE;
      double two = Double.MAX_VALUE;
      for (int run = 0; run < plan.runs(); run++) {
        one = Math.min(one, millis(plan, problem, 1));
        two = Math.min(two, millis(plan, problem, 2));
      }
      double efficiency = one / (2 * two);
      efficiencies.add(efficiency);
      table.row(problem.toString(), whole(one), whole(two), hundredths(efficiency));
    }
    table.conclude(
        "Geometric mean: "
            + hundredths(Table.geometricMean(efficiencies))
            + ". Least: "
            + hundredths(Collections.min(efficiencies))
            + ".");
  }

  private static double millis(Plan plan, Problem problem, int threads) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(WarmGrounding.class.getName())
            .param("problem", problem.toString())
            .param("scale", Double.toString(plan.scale()))
            .param("threads", Integer.toString(threads))
            .mode(Mode.SampleTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(WARM_UP_SECONDS))
            .measurementIterations(1)
            .measurementTime(TimeValue.seconds(MEASURED_SECONDS))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getMin();
  }
}
