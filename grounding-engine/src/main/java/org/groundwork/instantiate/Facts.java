package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Term;
import org.groundwork.schedule.Scheduler;
import org.groundwork.schedule.Task;
import org.groundwork.store.Batch;
import org.groundwork.store.Database;
import org.groundwork.store.FactReader;
import org.groundwork.store.Relation;
import org.groundwork.store.Terms;
import org.groundwork.syntax.Range;

/** Reads the plain facts of a program into its relations, run by run in parallel. */
public final class Facts {
  /** Runs are read together until they hold this many bytes. */
  private static final int BYTES_PER_TASK = 100_000;

  private Facts() {}

  /** Returns the relations that got facts, in the order of the source. */
  public static List<Relation> read(
      List<Range> runs, Map<String, Term> constants, Database database, Scheduler scheduler) {
    Map<Integer, Integer> values = new HashMap<>();
    for (Map.Entry<String, Term> constant : constants.entrySet()) {
      Terms terms = database.terms();
      values.put(terms.constant(constant.getKey(), false), terms.of(constant.getValue()));
    }
    List<Reading> readings = new ArrayList<>();
    long bytes = BYTES_PER_TASK;
    for (Range run : runs) {
      if (bytes >= BYTES_PER_TASK) {
        readings.add(new Reading(database, values));
        bytes = 0;
      }
      readings.get(readings.size() - 1).runs.add(run);
      bytes += run.length();
    }
    scheduler.runAll(readings);
    Merges merges = new Merges(scheduler, Task.NONE);
    for (Reading reading : readings) {
      for (Batch batch : reading.batches) {
        merges.add(batch, null);
      }
      reading.batches.clear();
    }
    merges.run(() -> {});
    scheduler.run(List.of());
    return new ArrayList<>(merges.relations());
  }

  private static final class Reading implements Runnable {
    final List<Range> runs = new ArrayList<>();
    final List<Batch> batches = new ArrayList<>();
    private final Database database;
    private final Map<Integer, Integer> constants;

    Reading(Database database, Map<Integer, Integer> constants) {
      this.database = database;
      this.constants = constants;
    }

    @Override
    public void run() {
      for (Range run : runs) {
        batches.addAll(FactReader.read(run, database, constants));
      }
    }
  }
}
