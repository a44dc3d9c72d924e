package org.groundwork.benchmarks;

import static org.groundwork.benchmarks.Table.hundredths;
import static org.groundwork.benchmarks.Table.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * How much of a second worker's time turns into speed, once the JVM has compiled the engine. The
 * speed of a shared machine drifts within seconds, so only neighbouring timings are compared.
 */
final class Efficiency {
  /** Until the JVM's compiler is done, it takes one of the cores. */
  private static final int WARM_UP_PAIRS = 5;

  private static final TimeValue WARM_UP_ITERATION = TimeValue.milliseconds(500);
  private static final int MEASURED_PAIRS = 9;
  private static final TimeValue MEASURED_ITERATION = TimeValue.milliseconds(200);

  /** Milliseconds for a grounding with one worker, and right after it with two. */
  private record Pair(double one, double two) {
    double efficiency() {
      return one / (2 * two);
    }
  }

  private Efficiency() {}

  static void measure(Plan plan) throws RunnerException {
    Table table =
        new Table(
            plan.out(),
            "Efficiency of two workers",
            "JMH, with one worker and two in turn: medians of "
                + plan.runs() * MEASURED_PAIRS
                + " pairs of timings. Each JVM gives "
                + MEASURED_PAIRS
                + ", after at least "
                + 2 * WARM_UP_PAIRS * WARM_UP_ITERATION.convertTo(TimeUnit.MILLISECONDS) / 1000
                + " s to warm up. The efficiency of a pair is the time of one worker over twice"
                + " that of two.",
            "Problem",
            "One worker, ms",
            "Two workers, ms",
            "Efficiency");
    List<Double> efficiencies = new ArrayList<>();
    for (Problem problem : plan.problems()) {
      List<Pair> pairs = pairs(plan, problem);
      double efficiency = median(pairs, Pair::efficiency);
      efficiencies.add(efficiency);
      table.row(
          problem.toString(),
          whole(median(pairs, Pair::one)),
          whole(median(pairs, Pair::two)),
          hundredths(efficiency));
    }
    table.conclude(
        "Geometric mean: "
            + hundredths(Table.geometricMean(efficiencies))
            + ". Least: "
            + hundredths(Collections.min(efficiencies))
            + ".");
  }

  private static List<Pair> pairs(Plan plan, Problem problem) throws RunnerException {
    List<Pair> pairs = new ArrayList<>();
    for (BenchmarkResult fork :
        new Runner(options(plan, problem)).runSingle().getBenchmarkResults()) {
      Iterator<IterationResult> iterations = fork.getIterationResults().iterator();
      while (iterations.hasNext()) {
        double one = iterations.next().getPrimaryResult().getScore();
        double two = iterations.next().getPrimaryResult().getScore();
        pairs.add(new Pair(one, two));
      }
    }
    return pairs;
  }

  private static Options options(Plan plan, Problem problem) {
    return new OptionsBuilder()
        .include(WarmGrounding.class.getName())
        .param("problem", problem.toString())
        .param("scale", Double.toString(plan.scale()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(plan.runs())
        .warmupIterations(2 * WARM_UP_PAIRS)
        .warmupTime(WARM_UP_ITERATION)
        .measurementIterations(2 * MEASURED_PAIRS)
        .measurementTime(MEASURED_ITERATION)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private static double median(List<Pair> pairs, ToDoubleFunction<Pair> figure) {
    double[] sorted = pairs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
