package org.groundwork.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.groundwork.Groundwork;
import org.openjdk.jmh.runner.RunnerException;

/** The command line of {@code bin/benchmark}. */
public final class Main {
  private static final String HELP =
      """
      usage: bin/benchmark [--runs N] [--scale X] [PART...] [PROBLEM...]

      Measures the grounder and prints Markdown tables. Use an otherwise idle machine.
      With no part it runs all, and with no problem the whole suite. It needs GNU time.

        gringo      Time and memory beside gringo
        levels      Serial, levels 1+2, level 3, and all three
        efficiency  One worker and two, in a warm JVM (JMH)
        startup     8-queens beside a Java program that does nothing
        scaling     Time and memory for ten times the job
        replay      Recorded tasks on 8 and 32 simulated workers

        --runs N    Take the best of N runs; for efficiency, medians over N JVMs. Default: 3
        --scale X   Make the instances X times their full size. Default: 1

      Problems:""";

  private interface Part {
    void measure(Plan plan) throws IOException, InterruptedException, RunnerException;
  }

  private Main() {}

  public static void main(String[] words) throws InterruptedException {
    Options known =
        new Options()
            .addOption(null, "runs", true, null)
            .addOption(null, "scale", true, null)
            .addOption("h", "help", false, null);
    try {
      CommandLine line = new DefaultParser().parse(known, words);
      if (line.hasOption("help")) {
        String problems =
            Arrays.stream(Problem.values()).map(Problem::toString).collect(joining(" "));
        System.out.println(HELP + " " + problems);
      } else {
        run(line);
      }
    } catch (ParseException | IllegalArgumentException misuse) {
      fail(misuse.getMessage() + ". See bin/benchmark --help");
    } catch (IOException | RunnerException failure) {
      fail(String.valueOf(failure.getMessage()));
    }
  }

  private static void run(CommandLine line)
      throws IOException, InterruptedException, RunnerException {
    Map<String, Part> all = parts();
    List<Part> parts = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String word : line.getArgList()) {
      if (all.containsKey(word)) {
        parts.add(all.get(word));
      } else {
        problems.add(Problem.named(word));
      }
    }
    int runs = Integer.parseInt(line.getOptionValue("runs", "3"));
    double scale = Double.parseDouble(line.getOptionValue("scale", "1"));
    if (runs < 1 || !(scale > 0)) {
      throw new IllegalArgumentException("the runs and the scale must be positive");
    }
    System.out.println(machine() + (scale == 1 ? "" : " Instances at scale " + scale + "."));
    for (Part part : parts.isEmpty() ? all.values() : parts) {
      part.measure(new Plan(problems, scale, runs, System.out));
    }
  }

  private static Map<String, Part> parts() {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("gringo", BesideGringo::measure);
    parts.put("levels", Levels::measure);
    parts.put("efficiency", Efficiency::measure);
    parts.put("startup", StartUp::measure);
    parts.put("scaling", Scaling::measure);
    parts.put("replay", Replay::measure);
    return parts;
  }

  private static String machine() {
    return String.join(
        ", ",
        "Groundwork " + Groundwork.version(),
        "Java " + System.getProperty("java.version"),
        System.getProperty("os.name") + " on " + System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors() + " cores.");
  }

  private static void fail(String message) {
    System.err.println("benchmark: error: " + message);
    System.exit(1);
  }
}
