package org.groundwork.server.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Report;
import org.groundwork.lint.Lints;
import org.groundwork.load.LoadedProgram;
import org.groundwork.pipeline.Analysis;
import org.groundwork.pipeline.Check;
import org.groundwork.pipeline.Outcome;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;

/**
 * A program with the texts that it had at one moment. What can be known about it is worked out
 * once, when first asked for. An edit makes a new program, and the work on this one then ends with
 * a {@link CancellationException}.
 */
public final class Program {
  private static final Set<String> RUN_TIME_CODES =
      Set.of("operation-undefined", "overflow", "limit");

  private final Definition definition;
  private final LoadedProgram loaded;

  /** Every name that loading asked for, with the answer. */
  private final Map<String, Optional<Source>> inputs;

  private final History history;
  private final Cancellation outdated = new Cancellation();
  private final Lazy<Analysis> analysis;
  private final Lazy<List<Diagnostic>> checked;
  private final Lazy<Report> estimate = new Lazy<>(() -> analysis().estimate());
  private final Lazy<Figures> estimatedFigures =
      new Lazy<>(() -> Figures.estimated(estimate.get()));
  private final Lazy<List<Diagnostic>> estimatedRemarks =
      new Lazy<>(() -> Lints.cost(loaded(), estimate.get(), true));
  private final Lazy<MissingFacts> missingFacts = new Lazy<>(() -> new MissingFacts(analysis()));

  Program(
      Definition definition,
      LoadedProgram loaded,
      Map<String, Optional<Source>> inputs,
      History history) {
    this.definition = definition;
    this.loaded = loaded;
    this.inputs = inputs;
    this.history = history;
    analysis = new Lazy<>(() -> history.analyse(loaded, outdated));
    checked = new Lazy<>(() -> Check.diagnostics(analysis(), this::checkpoint));
  }

  public Definition definition() {
    return definition;
  }

  public LoadedProgram loaded() {
    return loaded;
  }

  public Optional<ParsedFile> file(Source source) {
    return loaded.files().stream().filter(file -> file.source().equals(source)).findFirst();
  }

  public Analysis analysis() {
    return analysis.get();
  }

  /** The diagnostics that need no figures. */
  public List<Diagnostic> diagnostics() {
    return checked.get();
  }

  /** The remarks on cost, and what a grounding of these texts has added. */
  public List<Diagnostic> remarks() {
    return history
        .measurement(loaded)
        .map(Measurement::diagnostics)
        .orElseGet(estimatedRemarks::get);
  }

  /** Whether {@link #remarks} would return at once. */
  public boolean knowsRemarks() {
    return estimatedRemarks.isKnown() || history.measurement(loaded).isPresent();
  }

  /** The figures of the last grounding of these texts. */
  public Optional<Figures> measured() {
    return history.measurement(loaded).map(Measurement::figures);
  }

  public Figures estimated() {
    return estimatedFigures.get();
  }

  /** Estimates that hold for one statement, without waiting for those of the whole program. */
  public Figures estimated(Range statement) {
    return estimate.isKnown() ? estimated() : Figures.estimated(analysis().estimate(statement));
  }

  public List<Signature> missingFacts(Range statement) {
    return missingFacts.get().of(statement);
  }

  /** Keeps the result of grounding this program, for as long as its texts stay the same. */
  public void record(Outcome outcome) {
    if (outcome.status() == Report.Status.ERROR) {
      return;
    }
    Report report = outcome.report();
    List<Diagnostic> remarks = new ArrayList<>(Lints.cost(loaded, report, false));
    for (Diagnostic each : outcome.diagnostics()) {
      if (RUN_TIME_CODES.contains(each.code())) {
        // A program that outgrows a budget is large, but need not be wrong.
        remarks.add(each.severity() == Severity.ERROR ? each.withSeverity(Severity.INFO) : each);
      }
    }
    history.record(
        loaded,
        new Measurement(Measurement.sources(loaded), report, Figures.measured(report), remarks));
  }

  boolean isCurrent(Texts texts) {
    return !outdated.isCancelled()
        && inputs.entrySet().stream()
            .allMatch(input -> texts.find(input.getKey()).equals(input.getValue()));
  }

  void outdate() {
    outdated.cancel();
  }

  private void checkpoint() {
    if (outdated.isCancelled()) {
      throw new CancellationException();
    }
  }
}
