package org.groundwork.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.api.Report;
import org.groundwork.schedule.Task;
import org.groundwork.schedule.TaskRecord;

/** When each component was worked on, and by whom. */
final class Timeline {
  /** Tasks and gaps shorter than this share of the whole are merged, if there are many. */
  private static final int RESOLUTION = 2000;

  private final List<TaskRecord> trace;
  private final long[] start;
  private final long[] busy;

  /** The tasks are in the order of their starts. */
  Timeline(List<TaskRecord> trace, int components) {
    this.trace = trace;
    start = new long[components];
    busy = new long[components];
    long[] busyUntil = new long[components];
    for (TaskRecord task : trace) {
      int id = task.component();
      if (id != Task.NONE) {
        long end = task.startNanos() + task.nanos();
        start[id] = busyUntil[id] == 0 ? task.startNanos() : start[id];
        busy[id] += Math.max(0, end - Math.max(task.startNanos(), busyUntil[id]));
        busyUntil[id] = Math.max(busyUntil[id], end);
      }
    }
  }

  static double millis(long nanos) {
    return Math.round(nanos / 1e3) / 1e3;
  }

  double startMillis(int component) {
    return millis(start[component]);
  }

  double busyMillis(int component) {
    return millis(busy[component]);
  }

  /** The tasks of components. A worker's short neighbours in one component become one task. */
  List<Report.Task> tasks(long wholeNanos) {
    double grain = trace.size() > RESOLUTION / 4 ? millis(wholeNanos) / RESOLUTION * 8 : 0;
    List<Report.Task> tasks = new ArrayList<>();
    Map<Integer, Integer> latest = new HashMap<>();
    for (TaskRecord task : trace) {
      if (task.component() == Task.NONE) {
        continue;
      }
      Report.Task next =
          new Report.Task(
              task.worker(),
              task.component(),
              task.rule(),
              millis(task.startNanos()),
              millis(task.nanos()));
      Integer index = latest.get(task.worker());
      if (index != null && isMergeable(tasks.get(index), next, grain)) {
        tasks.set(index, merge(tasks.get(index), next));
      } else {
        latest.put(task.worker(), tasks.size());
        tasks.add(next);
      }
    }
    return tasks;
  }

  private static boolean isMergeable(Report.Task first, Report.Task second, double grain) {
    return first.component() == second.component()
        && second.startMillis() + second.millis() - first.startMillis() < grain;
  }

  private static Report.Task merge(Report.Task first, Report.Task second) {
    double length = second.startMillis() + second.millis() - first.startMillis();
    return new Report.Task(
        first.worker(),
        first.component(),
        first.rule() == second.rule() ? first.rule() : Task.NONE,
        first.startMillis(),
        millis((long) (length * 1e6)));
  }
}
