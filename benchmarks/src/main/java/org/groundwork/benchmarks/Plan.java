package org.groundwork.benchmarks;

import java.io.PrintStream;
import java.util.List;

/**
 * What the user asked to measure.
 *
 * @param chosen the problems named, if any
 * @param scale the size of the instances, where 1 is the full size
 */
record Plan(List<Problem> chosen, double scale, int runs, PrintStream out) {
  List<Problem> problems() {
    return problemsOr(Problem.values());
  }

  List<Problem> problemsOr(Problem... usual) {
    return chosen.isEmpty() ? List.of(usual) : chosen;
  }

  String bestOfRuns() {
    return runs == 1 ? "one run" : "the best of " + runs + " runs";
  }
}
