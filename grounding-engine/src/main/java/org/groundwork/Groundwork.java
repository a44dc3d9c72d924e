package org.groundwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Input;
import org.groundwork.api.Message;
import org.groundwork.api.Options;
import org.groundwork.api.Result;
import org.groundwork.pipeline.Check;
import org.groundwork.pipeline.Grounding;
import org.groundwork.pipeline.Inputs;
import org.groundwork.pipeline.Outcome;
import org.groundwork.report.Places;
import org.groundwork.syntax.Diagnostic;

/**
 * Grounds and checks answer set programs. Calls share nothing, so any number may run at once. A
 * fault in a program, a missing file or a limit is never an exception: it is a {@link Message}.
 */
public final class Groundwork {
  private Groundwork() {}

  /**
   * Grounds the inputs as one program, and writes the ground program while it is made.
   *
   * @param output needs no buffer, and is flushed but not closed
   * @throws IOException if writing to {@code output} fails
   */
  public static Result ground(List<Input> inputs, Options options, OutputStream output)
      throws IOException {
    return ground(inputs, options, output, new Cancellation());
  }

  /** As {@link #ground(List, Options, OutputStream)}, but another thread may stop it. */
  public static Result ground(
      List<Input> inputs, Options options, OutputStream output, Cancellation cancellation)
      throws IOException {
    try {
      Outcome outcome = Grounding.run(Inputs.of(inputs, options), options, output, cancellation);
      output.flush();
      return new Result(outcome.report(), messages(outcome.diagnostics()));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /**
   * What an editor would show for the program, found without grounding it. Of the options, only the
   * constants and the parts matter.
   */
  public static List<Message> check(List<Input> inputs, Options options) {
    return messages(Check.run(Inputs.of(inputs, options)));
  }

  /** The version of this library, such as {@code 0.1.0}. */
  public static String version() {
    try (InputStream file = Groundwork.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(file).readAllBytes(), UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<Message> messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Groundwork::message).toList();
  }

  private static Message message(Diagnostic diagnostic) {
    return new Message(
        Message.Severity.valueOf(diagnostic.severity().name()),
        diagnostic.code(),
        Places.of(diagnostic.range()),
        diagnostic.message(),
        diagnostic.help());
  }
}
