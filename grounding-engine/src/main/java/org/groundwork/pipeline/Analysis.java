package org.groundwork.pipeline;

import java.util.List;
import java.util.Map;
import org.groundwork.analyse.Slice;
import org.groundwork.api.Report;
import org.groundwork.core.Program;
import org.groundwork.load.LoadedProgram;
import org.groundwork.report.Forecast;
import org.groundwork.store.Database;
import org.groundwork.syntax.DeepStack;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/** What is known of a program without grounding it. Rules with errors are left out of it. */
public final class Analysis {
  private final LoadedProgram loaded;
  private final Program program;
  private final List<Diagnostic> diagnostics;
  private final Map<Signature, Integer> factCounts;
  private final Database facts;
  private final Runnable checkpoint;
  private @Nullable Report estimate;

  Analysis(
      LoadedProgram loaded,
      Program program,
      List<Diagnostic> diagnostics,
      Map<Signature, Integer> factCounts,
      Database facts,
      Runnable checkpoint) {
    this.loaded = loaded;
    this.program = program;
    this.diagnostics = List.copyOf(diagnostics);
    this.factCounts = factCounts;
    this.facts = facts;
    this.checkpoint = checkpoint;
  }

  public LoadedProgram loaded() {
    return loaded;
  }

  public Program program() {
    return program;
  }

  /** Those of parsing, loading and rewriting. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The number of plain facts of each predicate that has any. */
  public Map<Signature, Integer> factCounts() {
    return factCounts;
  }

  /** A report with the planner's figures for estimated sizes, and with no times or matches. */
  public synchronized Report estimate() {
    if (estimate == null) {
      estimate = DeepStack.call(() -> Forecast.of(program, facts, checkpoint));
    }
    return estimate;
  }

  /**
   * The same figures for one statement, but sooner: only what it depends on is estimated. The other
   * statements of the report may be incomplete.
   */
  public Report estimate(Range statement) {
    return DeepStack.call(() -> Forecast.of(Slice.of(program, statement), facts, checkpoint));
  }
}
