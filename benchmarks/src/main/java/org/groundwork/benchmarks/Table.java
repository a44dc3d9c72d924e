package org.groundwork.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/** A Markdown table. Each row is printed at once, as measuring it may have taken a while. */
final class Table {
  private final PrintStream out;

  /** Prints the heading, a paragraph on the method, and the names of the columns. */
  Table(PrintStream out, String heading, String method, String... columns) {
    this.out = out;
    out.println("\n### " + heading + "\n\n" + method + "\n");
    row(columns);
    out.println("|---".repeat(columns.length) + "|");
  }

  void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A sentence below the table. */
  void conclude(String sentence) {
    out.println("\n" + sentence);
  }

  static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  static String tenths(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  static String hundredths(double value) {
    return String.format(Locale.ROOT, "%,.2f", value);
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
