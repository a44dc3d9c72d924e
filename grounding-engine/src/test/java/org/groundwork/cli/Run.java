package org.groundwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** What the command did, run in this process. */
record Run(boolean succeeded, String out, String err) {
  /** Runs the command with {@code program} on its standard input. */
  static Run of(String program, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream(program.getBytes(UTF_8));
    boolean succeeded = new Command(in, out, new PrintStream(err, true, UTF_8), false).run(words);
    return new Run(succeeded, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<String> lines() {
    return out.lines().toList();
  }
}
