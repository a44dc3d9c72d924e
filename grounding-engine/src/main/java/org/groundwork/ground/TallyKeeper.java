package org.groundwork.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.groundwork.core.Literal;
import org.groundwork.join.Sink;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Query;
import org.groundwork.plan.Split;
import org.jspecify.annotations.Nullable;

/** Brings the {@link Tally tallies} of one aggregate up to date, in one task. */
final class TallyKeeper implements Sink {
  private final NestedCursor cursor;
  private final GroundAggregate aggregate;
  private final Ledger ledger;
  private final Scale scale;
  private final List<RecursiveAtom> atoms = new ArrayList<>();

  // What the running join is for.
  private @Nullable Tally tally;
  private @Nullable Part element;

  TallyKeeper(NestedCursor cursor, GroundAggregate aggregate, Ledger ledger) {
    this.cursor = cursor;
    this.aggregate = aggregate;
    this.ledger = ledger;
    Literal.Aggregate literal = aggregate.literal();
    scale = new Scale(literal, cursor.evaluation);
    for (Query part : cursor.goal.parts()) {
      for (Goal.Match match : part.matches()) {
        if (match.isRecursive()) {
          atoms.add(new RecursiveAtom(match, part));
        }
      }
    }
  }

  Tally open(int[] values, long revision) {
    Tally opened =
        scale.isRanked()
            ? new RankTally(revision, atoms.size(), scale)
            : new SumTally(revision, atoms.size(), aggregate.width());
    collectAll(opened, values);
    return opened;
  }

  Truth consult(Tally account, int[] values, int[] guards) {
    synchronized (account) {
      catchUp(account, values);
      return account.truth(guards, scale);
    }
  }

  /** Joins from the new rows, unless they are more than starting afresh would visit. */
  private void catchUp(Tally account, int[] values) {
    long newRows = 0;
    for (int i = 0; i < atoms.size(); i++) {
      newRows += atoms.get(i).rows - account.rowsSeen[i];
    }
    if (newRows > account.cost) {
      collectAll(account, values);
      return;
    }
    for (int i = 0; i < atoms.size(); i++) {
      RecursiveAtom atom = atoms.get(i);
      if (account.rowsSeen[i] < atom.rows) {
        collect(account, atom.since(account.rowsSeen[i]), values);
        account.rowsSeen[i] = atom.rows;
      }
    }
  }

  private void collectAll(Tally account, int[] values) {
    long before = cursor.rowsVisited();
    for (Part part : cursor.parts) {
      collect(account, part, values);
    }
    account.cost = cursor.rowsVisited() - before;
    for (int i = 0; i < atoms.size(); i++) {
      account.rowsSeen[i] = atoms.get(i).rows;
    }
  }

  private void collect(Tally account, Part part, int[] values) {
    tally = account;
    element = part;
    part.join.run(values, this);
  }

  @Override
  public boolean accept(int[] values) {
    Part part = Objects.requireNonNull(element);
    int[] tuple = aggregate.tuple(values, part.outputs);
    Objects.requireNonNull(tally).add(tuple, part.conjunction.isCertain(values), scale);
    return true;
  }

  private final class RecursiveAtom {
    final int rows;
    private final Goal.Match match;
    private final Query query;

    /** The last join, as most tallies were last consulted in the same round. */
    private @Nullable Part latest;

    private int latestRow;

    RecursiveAtom(Goal.Match match, Query query) {
      this.match = match;
      this.query = query;
      rows = match.table().rows().size();
    }

    /** The element, with this atom's rows restricted to those from one on. */
    Part since(int row) {
      if (latest == null || latestRow != row) {
        Plan plan = ledger.planFrom(match, query, cursor.goal);
        Split split = new Split(plan.stepOf(match), row, Integer.MAX_VALUE);
        latest = new Part(plan, split, query.outputs(), cursor.evaluation);
        latestRow = row;
      }
      return latest;
    }
  }
}
