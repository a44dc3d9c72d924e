package org.groundwork.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.groundwork.store.Table;
import org.jspecify.annotations.Nullable;

/** The goals of one query by number, with what the planner asks about them again and again. */
final class Goals {
  private final List<Goal> list = new ArrayList<>();
  private final Table.Age[] ages;
  private final @Nullable Extent[] extents;
  private final Statistics statistics;
  private final BitSet shared = new BitSet();

  /** The slots that the outputs are computed from. */
  private final BitSet needed = new BitSet();

  /** The goals whose ground literals tell matches apart. */
  private final BitSet telling = new BitSet();

  Goals(Query query, Goal.@Nullable Match delta, Statistics statistics) {
    this.statistics = statistics;
    list.addAll(query.trigger());
    list.addAll(query.goals());
    list.addAll(query.finish());
    extents = new Extent[list.size()];
    ages = agesFor(delta, !query.isTriggered());
    BitSet seen = new BitSet();
    for (Goal goal : list.subList(0, list.size() - query.finish().size())) {
      for (int slot : goal.slots()) {
        shared.set(slot, seen.get(slot));
        seen.set(slot);
      }
    }
    for (int slot : query.outputs()) {
      needed.set(slot);
    }
    for (Goal goal : query.finish()) {
      for (int slot : goal.slots()) {
        needed.set(slot);
      }
    }
    needed.and(seen);
  }

  /** Recursive atoms before the delta read only old rows, so that no match is found twice. */
  @SuppressWarnings("ReferenceEquality")
  private Table.Age[] agesFor(Goal.@Nullable Match delta, boolean inBody) {
    Table.Age[] result = new Table.Age[list.size()];
    boolean before = delta != null && inBody;
    for (int i = 0; i < result.length; i++) {
      result[i] = Table.Age.ALL;
      if (list.get(i) == delta) {
        result[i] = Table.Age.DELTA;
        before = false;
      } else if (before && list.get(i) instanceof Goal.Match match) {
        result[i] = match.isRecursive() ? Table.Age.OLD : Table.Age.ALL;
      }
    }
    return result;
  }

  int size() {
    return list.size();
  }

  Goal get(int index) {
    return list.get(index);
  }

  Table.Age age(int index) {
    return ages[index];
  }

  Extent extent(int index) {
    Extent extent = extents[index];
    if (extent == null) {
      extent = statistics.extent((Goal.Match) list.get(index), ages[index]);
      extents[index] = extent;
    }
    return extent;
  }

  /** Whether several goals use the slot. The values of any other need not be counted. */
  boolean isShared(int slot) {
    return shared.get(slot);
  }

  void markTelling(int index) {
    telling.set(index);
  }

  boolean isTelling(int index) {
    return telling.get(index);
  }

  boolean isResultDetermined(BitSet bound, BitSet placed) {
    return containsAll(placed, telling) && containsAll(bound, needed);
  }

  private static boolean containsAll(BitSet whole, BitSet part) {
    BitSet missing = (BitSet) part.clone();
    missing.andNot(whole);
    return missing.isEmpty();
  }
}
