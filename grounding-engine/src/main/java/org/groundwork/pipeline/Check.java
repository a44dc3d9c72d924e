package org.groundwork.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groundwork.api.Cancellation;
import org.groundwork.lint.Lints;
import org.groundwork.load.NotGrounded;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;

/** What is said about a program without grounding it: by the editor and {@code --check} alike. */
public final class Check {
  private static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparing(Diagnostic::range, Range::compareStarts);

  private Check() {}

  /** Loads a program, and returns all its diagnostics in the order of their places. */
  public static List<Diagnostic> run(Inputs inputs) {
    Analysis analysis = new Analyser().analyse(inputs.apply(() -> {}), new Cancellation());
    List<Diagnostic> all = withCost(analysis, () -> {});
    all.sort(BY_PLACE);
    return all;
  }

  /** Everything but the remarks on cost. What only clingo can ground is no error here. */
  public static List<Diagnostic> diagnostics(Analysis analysis, Runnable checkpoint) {
    List<Diagnostic> all = new ArrayList<>();
    for (Diagnostic each : analysis.diagnostics()) {
      all.add(each.code().equals(NotGrounded.CODE) ? each.withSeverity(Severity.INFO) : each);
    }
    all.addAll(
        Lints.check(
            analysis.loaded(), analysis.program(), analysis.factCounts().keySet(), checkpoint));
    return all;
  }

  /** Adds the remarks on cost, which need the slower {@link Analysis#estimate}. */
  public static List<Diagnostic> withCost(Analysis analysis, Runnable checkpoint) {
    List<Diagnostic> all = diagnostics(analysis, checkpoint);
    all.addAll(Lints.cost(analysis.loaded(), analysis.estimate(), true));
    return all;
  }
}
