package org.groundwork.instantiate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.groundwork.analyse.Occurrence;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Program;
import org.groundwork.output.Lane;
import org.groundwork.output.ProgramWriter;
import org.groundwork.plan.Lowering;
import org.groundwork.schedule.Task;
import org.groundwork.store.Relation;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Writes the ground program. All relations are complete, so every rule could run at once; the tasks
 * start in the order of the output, which therefore streams.
 */
public final class SecondPass {
  private static final int ATOMS_PER_TASK = 20_000;

  /** So many rules are planned and then written, so that the plans of a huge program die young. */
  private static final int RULES_PER_WAVE = 500;

  private final Workshop workshop;
  private final ProgramWriter writer;
  private final List<WriteJob> jobs = new ArrayList<>();
  private final List<Task> lanes = new ArrayList<>();
  private int laneCount;

  public SecondPass(Workshop workshop, ProgramWriter writer) {
    this.workshop = workshop;
    this.writer = writer;
  }

  /** Writes the facts, the rules and the symbols. */
  public void writeAll(FirstPass first, Program program, List<Relation> relations) {
    addAtoms(relations, true);
    addRules(first, program, null);
    addAtoms(relations, false);
    workshop.scheduler().run(lanes);
  }

  /** Writes only the rules of one statement. */
  public void writeStatement(FirstPass first, Program program, Range statement) {
    addRules(first, program, statement);
    workshop.scheduler().run(lanes);
  }

  private void addRules(FirstPass first, Program program, @Nullable Range only) {
    Predicate<Signature> kept =
        workshop.keepsFacts()
            ? predicate -> !program.auxiliaries().contains(predicate)
            : Lowering.KEEP_NONE;
    for (ComponentRun run : first.runs()) {
      for (RuleState rule : run.rules()) {
        if ((only == null || only.equals(rule.rule().origin())) && isWritten(rule, program, only)) {
          jobs.add(new WriteJob(rule, workshop, kept));
        }
        if (jobs.size() == RULES_PER_WAVE) {
          addJobs(only == null);
          workshop.scheduler().run(lanes);
          lanes.clear();
        }
      }
    }
    addJobs(only == null);
  }

  private void addJobs(boolean stopsIfViolated) {
    workshop.scheduler().run(Portion.preparing(jobs));
    for (Portion<WriteJob> portion : Portion.of(jobs)) {
      int index = laneCount++;
      lanes.add(portion.task(Task.Kind.WRITE, () -> writeRules(portion, index, stopsIfViolated)));
    }
    jobs.clear();
  }

  private boolean isWritten(RuleState rule, Program program, @Nullable Range only) {
    Head head = rule.rule().head();
    List<Atom> derived = Occurrence.derivedBy(rule.rule());
    if (head instanceof Head.Domain) {
      return false;
    } else if (workshop.keepsFacts()
        && (only != null || !rule.rule().body().isEmpty())
        && (derived.isEmpty() || !program.auxiliaries().contains(derived.get(0).predicate()))) {
      return true;
    }
    boolean needless =
        head instanceof Head.Disjunction disjunction
            && derived.size() == 1
            && disjunction.candidates().get(0).condition().isEmpty()
            && workshop.database().relation(derived.get(0).predicate()).hasOnlyFacts();
    return rule.hasOutput && !needless;
  }

  private void writeRules(Portion<WriteJob> portion, int index, boolean stopsIfViolated) {
    Lane lane = writer.lane(index);
    boolean violated = false;
    for (int i = 0; i < portion.jobs().size() && !violated; i++) {
      violated = portion.jobs().get(i).write(portion.split(), lane) && stopsIfViolated;
    }
    lane.close(violated);
  }

  private record Slice(Relation relation, int from, int to) {}

  private void addAtoms(List<Relation> relations, boolean asFacts) {
    List<Slice> slices = new ArrayList<>();
    int room = ATOMS_PER_TASK;
    for (Relation relation : relations) {
      boolean wanted = asFacts ? writer.statesFacts(relation) : writer.listsSymbols(relation);
      for (int from = 0; wanted && from < relation.size(); ) {
        int count = Math.min(room, relation.size() - from);
        slices.add(new Slice(relation, from, from + count));
        from += count;
        room -= count;
        if (room == 0) {
          addAtomsTask(slices, asFacts);
          slices = new ArrayList<>();
          room = ATOMS_PER_TASK;
        }
      }
    }
    if (!slices.isEmpty()) {
      addAtomsTask(slices, asFacts);
    }
  }

  private void addAtomsTask(List<Slice> slices, boolean asFacts) {
    int index = laneCount++;
    lanes.add(
        new Task(Task.NONE, Task.NONE, Task.Kind.WRITE, () -> writeAtoms(slices, index, asFacts)));
  }

  private void writeAtoms(List<Slice> slices, int index, boolean asFacts) {
    Lane lane = writer.lane(index);
    for (Slice slice : slices) {
      if (asFacts) {
        lane.facts(slice.relation(), slice.from(), slice.to());
      } else {
        lane.symbols(slice.relation(), slice.from(), slice.to());
      }
    }
    lane.close(false);
  }
}
