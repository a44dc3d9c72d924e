package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.plan.Splitter;
import org.groundwork.schedule.Task;

/**
 * The work of one task: one split of a job, or a batch of whole jobs that are too cheap for a task
 * each. This is the paper's granularity control.
 */
record Portion<J extends Job>(List<J> jobs, int split) {
  /** A job costs about this much work before it has read a row. */
  private static final double OVERHEAD = 200;

  private static final int JOBS_PLANNED_TOGETHER = 32;

  /** Divides prepared jobs into portions, and keeps their order. */
  static <J extends Job> List<Portion<J>> of(List<J> jobs) {
    List<Portion<J>> portions = new ArrayList<>();
    List<J> batch = null;
    double work = 0;
    for (J job : jobs) {
      if (!job.isBatched()) {
        batch = null;
        for (int split = 0; split < job.splits(); split++) {
          portions.add(new Portion<>(List.of(job), split));
        }
      } else if (job.splits() > 0) {
        if (batch == null
            || work > Splitter.SEQUENTIAL_WORK
            || batch.get(0).rule.component != job.rule.component) {
          batch = new ArrayList<>();
          work = 0;
          portions.add(new Portion<>(batch, 0));
        }
        batch.add(job);
        work += job.work() + OVERHEAD;
      }
    }
    return portions;
  }

  /** Tasks that prepare jobs, each some of one component. */
  static <J extends Job> List<Task> preparing(List<J> jobs) {
    int most = jobs.size() > JOBS_PLANNED_TOGETHER ? JOBS_PLANNED_TOGETHER : 1;
    List<Task> tasks = new ArrayList<>();
    for (int from = 0; from < jobs.size(); ) {
      int component = jobs.get(from).rule.component;
      int to = from + 1;
      while (to < Math.min(jobs.size(), from + most) && jobs.get(to).rule.component == component) {
        to++;
      }
      List<J> some = jobs.subList(from, to);
      tasks.add(new Portion<>(some, 0).task(Task.Kind.PLAN, () -> prepare(some)));
      from = to;
    }
    return tasks;
  }

  static void prepare(List<? extends Job> jobs) {
    for (Job job : jobs) {
      job.prepare();
    }
  }

  Task task(Task.Kind kind, Runnable work) {
    RuleState first = jobs.get(0).rule;
    return new Task(first.component, jobs.size() == 1 ? first.index : Task.NONE, kind, work);
  }
}
