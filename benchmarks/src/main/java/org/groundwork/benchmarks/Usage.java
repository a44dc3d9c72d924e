package org.groundwork.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The wall time and the peak resident memory of a whole process, whose output is discarded. */
record Usage(double seconds, double megabytes) {
  static final String GROUNDWORK = "bin/groundwork";

  /** The fastest run of each command. They take turns, so that a slow spell hits all alike. */
  static List<Usage> best(int runs, List<List<String>> commands)
      throws IOException, InterruptedException {
    List<Usage> best = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.size(); i++) {
        Usage usage = of(commands.get(i));
        if (run == 0) {
          best.add(usage);
        } else if (usage.seconds < best.get(i).seconds) {
          best.set(i, usage);
        }
      }
    }
    return best;
  }

  /** Lets the launcher build, so that no measurement holds that. */
  static void prepare() throws IOException, InterruptedException {
    of(List.of(GROUNDWORK, "--version"));
  }

  private static Usage of(List<String> command) throws IOException, InterruptedException {
    Path log = Files.createTempFile("groundwork-usage", ".txt");
    try {
      List<String> timed = new ArrayList<>(List.of("time", "--format=%M"));
      timed.addAll(command);
      ProcessBuilder process =
          new ProcessBuilder(timed).redirectOutput(Redirect.DISCARD).redirectError(log.toFile());
      long start = System.nanoTime();
      int exitCode = process.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      List<String> lines = Files.readAllLines(log);
      if (exitCode != 0) {
        throw new IOException(String.join(" ", timed) + " failed:\n" + String.join("\n", lines));
      }
      return new Usage(seconds, Long.parseLong(lines.get(lines.size() - 1)) / 1024.0);
    } finally {
      Files.delete(log);
    }
  }
}
