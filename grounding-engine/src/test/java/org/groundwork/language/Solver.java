package org.groundwork.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** Runs the reference tools: clasp, and clingo, which is gringo and clasp in one process. */
final class Solver {
  /** Stands for the answers of a program that the tool refuses. */
  static final List<String> REFUSED = List.of("refused");

  private static final int MAX_ANSWERS = 3000;
  private static final int ERROR = 65;

  private static final String OPTIONS = " --opt-mode=enum --time-limit=60 -n" + MAX_ANSWERS + " ";

  private Solver() {}

  /** The answers of a ground program in aspif. */
  static List<String> clasp(String aspif, String setting) {
    return answers("clasp" + OPTIONS + setting, aspif);
  }

  /** The answers of a program in the input language. */
  static List<String> clingo(String program, String setting) {
    return answers("clingo" + OPTIONS + setting, program);
  }

  /** Each answer as its sorted terms and its costs. The list is sorted, and keeps repetitions. */
  private static List<String> answers(String command, String input) {
    try {
      Process process =
          new ProcessBuilder(command.split(" "))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (OutputStream stream = process.getOutputStream()) {
        stream.write(input.getBytes(UTF_8));
      }
      List<String> answers = read(new String(process.getInputStream().readAllBytes(), UTF_8));
      int exit = process.waitFor();
      if (exit == ERROR) {
        return REFUSED;
      }
      assertThat(exit).as("the exit code of %s on%n%s", command, input).isIn(10, 20, 30);
      return answers.size() < MAX_ANSWERS ? answers : List.of("too many to compare");
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException("cannot run " + command, failure);
    }
  }

  private static List<String> read(String output) {
    List<String> lines = output.lines().toList();
    List<String> answers = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("Answer:")) {
        String terms = String.join(" ", new TreeSet<>(List.of(lines.get(i + 1).split(" "))));
        String next = lines.get(i + 2);
        answers.add(next.startsWith("Optimization:") ? terms + " " + next : terms);
      }
    }
    Collections.sort(answers);
    return answers;
  }
}
