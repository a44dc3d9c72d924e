package org.groundwork.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Format;
import org.groundwork.api.Input;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.groundwork.load.LoadedProgram;

/** A program that has been grounded, for tests that look inside the grounder. */
public record Grounded(String output, Outcome outcome) {
  public static Options.Builder text() {
    return Options.builder().format(Format.TEXT).timeLimit(Duration.ofMinutes(2));
  }

  public static LoadedProgram load(String program) {
    return Inputs.of(List.of(new Input.Text("test.lp", program)), Options.defaults())
        .apply(() -> {});
  }

  public static Grounded of(String program, Options.Builder options) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Outcome outcome = Grounding.run(load(program), options.build(), output, new Cancellation());
    return new Grounded(output.toString(StandardCharsets.UTF_8), outcome);
  }

  public static Grounded of(String program) {
    Grounded grounded = of(program, text());
    assertThat(grounded.outcome().status().isWhole()).as("%s", grounded.outcome()).isTrue();
    return grounded;
  }

  public List<String> lines() {
    return output.lines().toList();
  }

  public Report.Rule rule(int line) {
    return rule(outcome.report(), line);
  }

  public static Report.Rule rule(Report report, int line) {
    return report.components().stream()
        .flatMap(component -> component.rules().stream())
        .filter(rule -> rule.place().line() == line)
        .findFirst()
        .orElseThrow();
  }
}
