package org.groundwork.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a small program costs, beside a Java program that does nothing. */
final class StartUp {
  /** These runs are short, and so vary more. */
  private static final int MORE_RUNS = 10;

  private StartUp() {}

  static void measure(Plan plan) throws IOException, InterruptedException {
    Usage.prepare();
    int runs = plan.runs() * MORE_RUNS;
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> names = List.of("A Java program that does nothing", "8-queens");
    List<Usage> best =
        Usage.best(
            runs,
            List.of(
                List.of(java, "-cp", "benchmarks/target/classes", Nothing.class.getName()),
                List.of(Usage.GROUNDWORK, "test-programs/benchmarks/queens.lp")));
    Table table =
        new Table(
            plan.out(),
            "Start-up",
            "Whole processes, the launcher included; the best of " + runs + " runs.",
            "Program",
            "ms",
            "Times the first",
            "MB");
    for (int i = 0; i < names.size(); i++) {
      Usage usage = best.get(i);
      table.row(
          names.get(i),
          Table.whole(usage.seconds() * 1000),
          Table.tenths(usage.seconds() / best.get(0).seconds()),
          Table.whole(usage.megabytes()));
    }
  }
}
