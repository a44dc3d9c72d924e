package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Sign;
import org.groundwork.ground.GroundAggregate;
import org.groundwork.ground.IntLists;
import org.groundwork.ground.Literals;
import org.groundwork.ground.Scale;
import org.groundwork.store.Stop;
import org.jspecify.annotations.Nullable;

/** Turns an aggregate into weight rules: a lower and an upper bound for each allowed interval. */
final class AggregateTranslation {
  private final AspifLane lane;
  private final Connectives connectives;
  private final GroundAggregate aggregate;
  private final Scale scale;

  /** For each tuple, 0 or the literal that says that it is in the set. */
  private final int[] present;

  private boolean recursionRaises;
  private boolean recursionLowers;
  private @Nullable Saturation saturation;

  AggregateTranslation(AspifLane lane, GroundAggregate aggregate) {
    this.lane = lane;
    this.aggregate = aggregate;
    connectives = lane.connectives;
    scale = aggregate.scale();
    present = new int[aggregate.size()];
    for (int tuple = 0; !aggregate.recursive().isEmpty() && tuple < present.length; tuple++) {
      recursionRaises |= scale.weight(tuple) > 0 && isRecursive(tuple);
      recursionLowers |= scale.weight(tuple) < 0 && isRecursive(tuple);
    }
  }

  void addTo(IntArrayList body) {
    Sign sign = aggregate.literal().sign();
    boolean convex = scale.intervals() == 1 && !(recursionRaises && recursionLowers);
    if (!convex && (recursionRaises || recursionLowers)) {
      saturation = new Saturation(lane, aggregate.recursive());
      for (int i = 0; i < scale.intervals(); i++) {
        connectives.derive(saturation.atom(), within(i));
      }
      body.add(saturation.atom());
    } else if (scale.intervals() == 1 && sign == Sign.POSITIVE) {
      body.addAll(within(0));
    } else if (isAllButOneInterval()) {
      int between = connectives.all(between(scale.last(0) + 1, scale.first(1) - 1));
      body.add(Literals.withSign(Literals.not(between), sign));
    } else {
      List<IntArrayList> intervals = new ArrayList<>();
      for (int i = 0; i < scale.intervals(); i++) {
        intervals.add(within(i));
      }
      body.add(Literals.withSign(connectives.anyOf(intervals), sign));
    }
  }

  private boolean isAllButOneInterval() {
    return scale.intervals() == 2
        && scale.first(0) == scale.least()
        && scale.last(1) == scale.greatest();
  }

  private IntArrayList within(int interval) {
    return between(scale.first(interval), scale.last(interval));
  }

  private IntArrayList between(long first, long last) {
    IntArrayList bounds = new IntArrayList(2);
    if (first > scale.least()) {
      bounds.add(scale.isRanked() ? reaches(first) : sumReaches(first, 1));
    }
    if (last < scale.greatest()) {
      bounds.add(atMost(last));
    }
    return bounds;
  }

  /** Negation will do, unless recursive atoms help the bound to hold and so must support it. */
  private int atMost(long value) {
    if (!scale.isRanked()) {
      return recursionLowers || saturation != null
          ? sumReaches(value, -1)
          : Literals.not(sumReaches(value + 1, 1));
    } else if (saturation == null) {
      return Literals.not(reaches(value + 1));
    }
    IntArrayList absences = new IntArrayList();
    for (int tuple = 0; tuple < present.length; tuple++) {
      if (scale.weight(tuple) > value) {
        absences.add(absent(tuple));
      }
    }
    return connectives.all(absences);
  }

  /** Some tuple has at least this rank. */
  private int reaches(long rank) {
    IntArrayList weighted = new IntArrayList();
    for (int tuple = 0; tuple < present.length; tuple++) {
      if (scale.weight(tuple) >= rank) {
        weighted.add(present(tuple));
        weighted.add(1);
      }
    }
    return lane.atLeast(1, weighted);
  }

  /** The sum is at least the value, or with a direction of -1 at most. */
  private int sumReaches(long value, int direction) {
    IntArrayList weighted = new IntArrayList(2 * present.length);
    long bound = direction > 0 ? value - scale.least() : scale.greatest() - value;
    for (int tuple = 0; tuple < present.length; tuple++) {
      long weight = (long) direction * scale.weight(tuple);
      if (weight != 0) {
        weighted.add(weight > 0 ? present(tuple) : absent(tuple));
        weighted.add(fit(Math.min(Math.abs(weight), bound)));
      }
    }
    return lane.atLeast(fit(bound), weighted);
  }

  private static int fit(long weight) {
    if (weight > Integer.MAX_VALUE) {
      throw Stop.limit("the weights of a sum span more than 32 bits, which no solver reads");
    }
    return (int) weight;
  }

  private int present(int tuple) {
    if (present[tuple] == 0) {
      IntLists conditions = aggregate.conditions();
      int first = aggregate.firstCondition(tuple);
      boolean simple =
          conditions.length(first) == 1 && aggregate.nextCondition(first) == GroundAggregate.END;
      present[tuple] = simple ? conditions.get(first, 0) : connectives.anyOf(conditionsOf(tuple));
    }
    return present[tuple];
  }

  private int absent(int tuple) {
    if (saturation == null || !isRecursive(tuple)) {
      return Literals.not(present(tuple));
    }
    IntArrayList failures = new IntArrayList();
    for (IntArrayList condition : conditionsOf(tuple)) {
      failures.add(saturation.fails(condition));
    }
    return connectives.all(failures);
  }

  private List<IntArrayList> conditionsOf(int tuple) {
    List<IntArrayList> conditions = new ArrayList<>(2);
    for (int each = aggregate.firstCondition(tuple);
        each != GroundAggregate.END;
        each = aggregate.nextCondition(each)) {
      conditions.add(aggregate.conditions().copy(each, new IntArrayList()));
    }
    return conditions;
  }

  private boolean isRecursive(int tuple) {
    for (int each = aggregate.firstCondition(tuple);
        each != GroundAggregate.END;
        each = aggregate.nextCondition(each)) {
      if (Saturation.mentions(aggregate.conditions(), each, aggregate.recursive())) {
        return true;
      }
    }
    return false;
  }
}
