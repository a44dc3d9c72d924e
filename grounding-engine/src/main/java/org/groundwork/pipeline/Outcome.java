package org.groundwork.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.groundwork.api.Report;
import org.groundwork.report.Reports;
import org.groundwork.schedule.TaskRecord;
import org.groundwork.syntax.Diagnostic;
import org.jspecify.annotations.Nullable;

/** How a grounding ended. The report is made only if it is asked for. */
public final class Outcome {
  private final Reports.Summary summary;
  private final List<Diagnostic> diagnostics;

  /** Holds on to the relations, so it is dropped once the report is made. */
  private @Nullable Supplier<Reports> source;

  private @Nullable Report report;
  private List<TaskRecord> trace = List.of();

  Outcome(Reports.Summary summary, List<Diagnostic> diagnostics, Supplier<Reports> source) {
    this.summary = summary;
    this.diagnostics = List.copyOf(diagnostics);
    this.source = source;
  }

  public Report.Status status() {
    return summary.status();
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public synchronized Report report() {
    if (source != null) {
      Reports reports = source.get();
      report = reports.report(summary);
      trace = reports.trace();
      source = null;
    }
    return Objects.requireNonNull(report);
  }

  /** Every task that ran, by its start. */
  public synchronized List<TaskRecord> trace() {
    report();
    return trace;
  }
}
