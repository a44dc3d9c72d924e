package org.groundwork.plan;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.store.Budget;
import org.groundwork.store.Table;

/**
 * Finds a cheap order for a range of goals. A goal with at most one solution runs at the first
 * moment it can, so only the order of the generators is searched: greedily, and where that leaves
 * real work, with a beam.
 */
final class OrderSearch {
  private static final double WORTH_A_SEARCH = 2_000;
  private static final int BEAM = 6;
  private static final int MOST_GOALS_FOR_BEAM = 40;

  private final Goals goals;
  private final Budget budget;
  private final int from;
  private final int to;

  OrderSearch(Goals goals, int from, int to, Budget budget) {
    this.budget = budget;
    this.goals = goals;
    this.from = from;
    this.to = to;
  }

  /** Extends an order by all the goals of the range. */
  Partial complete(Partial start) {
    int open = placeForced(start);
    if (open == 0) {
      return start;
    }
    Partial best = greedy(new Partial(start));
    if (open > 1 && best.totalWork() > WORTH_A_SEARCH && to - from <= MOST_GOALS_FOR_BEAM) {
      return beam(start, best);
    }
    return best;
  }

  private Partial greedy(Partial order) {
    do {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = next(order, from); i < to; i = next(order, i + 1)) {
        if (turn(order, i) == Turn.GENERATOR) {
          // The delta is read once in any case, and anywhere else it would need an index.
          double fanOut = goals.age(i) == Table.Age.DELTA ? 0 : order.fanOut(i, true);
          if (fanOut < least) {
            least = fanOut;
            best = i;
          }
        }
      }
      order.place(best);
    } while (placeForced(order) > 0);
    return order;
  }

  private Partial beam(Partial start, Partial greedy) {
    Partial best = greedy;
    List<Partial> level = List.of(start);
    while (!level.isEmpty()) {
      List<Partial> longer = new ArrayList<>();
      for (Partial order : level) {
        for (int i = next(order, from); i < to; i = next(order, i + 1)) {
          if (turn(order, i) != Turn.GENERATOR) {
            continue;
          }
          Partial extended = new Partial(order);
          extended.place(i);
          if (placeForced(extended) > 0) {
            keepIfPromising(longer, extended);
          } else if (extended.totalWork() < 0.9 * best.totalWork()) {
            best = extended;
          }
        }
      }
      level = longer;
    }
    return best;
  }

  /** Keeps the best few, in order, and of two orders of the same goals only the better. */
  private static void keepIfPromising(List<Partial> kept, Partial order) {
    int place = 0;
    for (; place < kept.size() && promise(kept.get(place)) <= promise(order); place++) {
      if (kept.get(place).placed.equals(order.placed)) {
        return;
      }
    }
    kept.add(place, order);
    for (int i = kept.size() - 1; i > place; i--) {
      if (kept.get(i).placed.equals(order.placed)) {
        kept.remove(i);
      }
    }
    if (kept.size() > BEAM) {
      kept.remove(BEAM);
    }
  }

  private static double promise(Partial order) {
    return order.work + 4 * order.rows;
  }

  private static int next(Partial order, int index) {
    return order.placed.nextClearBit(index);
  }

  /** Places goals until there is a generator to choose. Returns how many; 0 if all is placed. */
  private int placeForced(Partial order) {
    while (next(order, from) < to) {
      budget.check();
      int first = -1;
      int generators = 0;
      Turn earliest = Turn.NOT_YET;
      for (int i = next(order, from); i < to && earliest != Turn.TEST; i = next(order, i + 1)) {
        Turn turn = turn(order, i);
        generators += turn == Turn.GENERATOR ? 1 : 0;
        if (turn.compareTo(earliest) < 0) {
          earliest = turn;
          first = i;
        }
      }
      if (earliest == Turn.NOT_YET) {
        throw new IllegalStateException("an unsafe rule has reached the planner");
      } else if (earliest == Turn.GENERATOR && generators > 1) {
        return generators;
      }
      order.place(first);
      // Lookups bind nothing, so they change no other goal's turn.
      for (int i = next(order, first); earliest == Turn.LOOKUP && i < to; i = next(order, i + 1)) {
        if (turn(order, i) == Turn.LOOKUP) {
          order.place(i);
        }
      }
    }
    return 0;
  }

  private Turn turn(Partial order, int index) {
    return Turn.of(goals.get(index), order.bound);
  }
}
