package org.groundwork.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.groundwork.Groundwork;
import org.groundwork.api.Format;
import org.groundwork.api.Input;
import org.groundwork.api.Options;
import org.groundwork.api.Result;

/** What Groundwork made of a program that is given as a string. */
record Grounded(String output, Result result) {
  static Grounded of(String program) {
    return of(program, Options.builder());
  }

  static Grounded of(String program, Options.Builder options) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try {
      List<Input> inputs = List.of(Input.text("test.lp", program));
      Result result = Groundwork.ground(inputs, options.build(), output);
      return new Grounded(output.toString(UTF_8), result);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Grounded asText(String program) {
    return of(program, Options.builder().format(Format.TEXT));
  }

  /** The answers of the ground program, in the form of {@link Solver}. */
  List<String> answers() {
    return answers("");
  }

  List<String> answers(String setting) {
    if (!result.isWhole()) {
      return Solver.REFUSED;
    }
    return output.startsWith("asp 1 ")
        ? Solver.clasp(output, setting)
        : Solver.clingo(output, setting);
  }
}
