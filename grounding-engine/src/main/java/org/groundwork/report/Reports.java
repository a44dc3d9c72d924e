package org.groundwork.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.groundwork.schedule.TaskRecord;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** Makes the report of a grounding, or of an estimate, from its profiles. */
public final class Reports {
  /** The figures that concern a grounding as a whole. */
  public record Summary(
      Report.Status status, Options options, long nanos, long atoms, @Nullable Range growing) {}

  private final Profiles profiles;
  private final Layout layout;
  private final List<TaskRecord> trace;

  public Reports(Profiles profiles, List<TaskRecord> tasks) {
    this.profiles = profiles;
    layout = new Layout(profiles);
    trace =
        tasks.stream()
            .map(layout::translate)
            .sorted(Comparator.comparingLong(TaskRecord::startNanos))
            .toList();
  }

  /** Every task, by its start, with the report's numbers for components and rules. */
  public List<TaskRecord> trace() {
    return trace;
  }

  public Report report(Summary summary) {
    Timeline timeline = new Timeline(trace, layout.components().size());
    List<Report.Component> components = new ArrayList<>();
    for (Layout.Shown shown : layout.components()) {
      components.add(
          new Report.Component(
              shown.id,
              shown.predicates,
              List.copyOf(shown.dependsOn),
              shown.component.recursive(),
              profiles.iterations(shown.component),
              timeline.startMillis(shown.id),
              timeline.busyMillis(shown.id),
              shown.statements.stream().map(SplitTables::describe).toList()));
    }
    return new Report(
        summary.status(),
        summary.options().threads(),
        summary.options().levels(),
        Timeline.millis(summary.nanos()),
        summary.atoms(),
        profiles.groundRules(),
        summary.growing() == null ? null : Places.of(summary.growing()),
        components,
        timeline.tasks(summary.nanos()));
  }
}
