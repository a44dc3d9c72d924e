package org.groundwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.groundwork.Groundwork;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Options;
import org.groundwork.api.Place;
import org.groundwork.api.Report;
import org.groundwork.export.StagedFile;
import org.groundwork.pipeline.Check;
import org.groundwork.pipeline.Grounding;
import org.groundwork.pipeline.Inputs;
import org.groundwork.pipeline.Outcome;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;
import org.jspecify.annotations.Nullable;

/** One run of {@code groundwork}. Whatever goes wrong ends as a message and an exit code. */
final class Command {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean showsProgress;

  Command(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  /** Returns whether the command did all that it was asked. */
  boolean run(String... words) {
    try {
      return run(Arguments.parse(words));
    } catch (CommandException failure) {
      Messages.error(err, Objects.toString(failure.getMessage()));
    } catch (IOException failure) {
      outputFailed(failure);
    } catch (UncheckedIOException failure) {
      outputFailed(Objects.requireNonNull(failure.getCause()));
    } catch (OutOfMemoryError failure) {
      Messages.error(err, "out of memory. Give Java more, as with GROUNDWORK_JAVA_OPTS=-Xmx16g");
    } catch (RuntimeException | Error fault) {
      internalError(fault);
    }
    return false;
  }

  private boolean run(Arguments arguments) throws CommandException, IOException {
    if (arguments.has(Flag.HELP)) {
      try (InputStream help = Command.class.getResourceAsStream("help.txt")) {
        Objects.requireNonNull(help).transferTo(out);
      }
      return true;
    }
    if (arguments.has(Flag.VERSION)) {
      out.write(("groundwork version " + Groundwork.version() + "\n").getBytes(UTF_8));
      return true;
    }
    Inputs inputs = inputs(arguments);
    return arguments.has(Flag.CHECK) ? check(inputs, arguments) : ground(inputs, arguments);
  }

  private Inputs inputs(Arguments arguments) throws CommandException {
    Inputs inputs = new Inputs(arguments.options());
    for (String file : arguments.files()) {
      try {
        if (file.equals(Arguments.STANDARD_INPUT)) {
          inputs.add(Source.decode(file, in.readAllBytes()));
        } else {
          inputs.add(Path.of(file));
        }
      } catch (IOException failure) {
        throw new CommandException("cannot read standard input: " + failure.getMessage());
      } catch (InvalidPathException failure) {
        throw new CommandException("cannot read " + file + ": " + failure.getReason());
      }
    }
    return inputs;
  }

  private boolean check(Inputs inputs, Arguments arguments) {
    List<Diagnostic> diagnostics = Check.run(inputs);
    Messages.print(err, diagnostics, arguments.silenced());
    return diagnostics.stream().noneMatch(each -> each.severity() == Severity.ERROR);
  }

  private boolean ground(Inputs inputs, Arguments arguments) throws CommandException {
    Path reportPath = arguments.report();
    try (Interruption interruption = Interruption.watch();
        ReportFile reportFile = reportPath == null ? null : ReportFile.open(reportPath)) {
      Outcome outcome = ground(inputs, arguments, interruption.cancellation());
      if (arguments.has(Flag.EXPLAIN)) {
        Explanation.print(err, outcome.report());
      }
      Messages.print(err, outcome.diagnostics(), arguments.silenced());
      if (outcome.status() == Report.Status.CANCELLED) {
        interrupted(outcome.report().growing());
      }
      if (arguments.has(Flag.STATS) && outcome.status() != Report.Status.ERROR) {
        Statistics.print(err, outcome.report());
      }
      if (reportFile != null) {
        reportFile.write(outcome.report());
      }
      return outcome.status().isWhole();
    }
  }

  private Outcome ground(Inputs inputs, Arguments arguments, Cancellation cancellation) {
    boolean reports =
        arguments.has(Flag.EXPLAIN) || arguments.has(Flag.STATS) || arguments.report() != null;
    Grounding.Purpose purpose = reports ? Grounding.Purpose.REPORT : Grounding.Purpose.OUTPUT;
    Options options = arguments.options();
    if (!showsProgress) {
      return Grounding.run(purpose, inputs, options, out, cancellation);
    }
    try (ProgressLine line = new ProgressLine(err)) {
      return Grounding.run(
          purpose, inputs, options.toBuilder().progress(line).build(), out, cancellation);
    }
  }

  private void interrupted(@Nullable Place rule) {
    if (rule == null) {
      Messages.error(err, "interrupted");
    } else {
      String place = Terminal.line(rule) + ":" + rule.column();
      err.println(place + ": error: interrupted while grounding this rule");
    }
  }

  /** A reader that has seen enough, such as {@code head}, is no fault. Java has no type for it. */
  private void outputFailed(IOException failure) {
    String reason = StagedFile.reason(failure);
    if (!reason.toLowerCase(Locale.ROOT).contains("pipe")) {
      Messages.error(err, "cannot write the output: " + reason);
    }
  }

  private void internalError(Throwable fault) {
    Messages.error(err, "a fault in Groundwork, not in your program: " + fault);
    if (Boolean.getBoolean("groundwork.trace")) {
      fault.printStackTrace(err);
    } else {
      err.println("  To report it, run again with GROUNDWORK_JAVA_OPTS=-Dgroundwork.trace=true.");
    }
  }
}
