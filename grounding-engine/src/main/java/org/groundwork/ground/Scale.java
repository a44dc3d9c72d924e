package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.groundwork.core.Literal;
import org.groundwork.core.Literal.Aggregate.Function;
import org.groundwork.store.Terms;

/**
 * The values that a ground aggregate can take, as integers, and those that its guards allow. For a
 * sum or count they are the values themselves. For #min and #max they are ranks: 0 for the value of
 * the certain tuples, and from 1 upwards for the ever more extreme ones that may replace it.
 */
public final class Scale {
  private final Literal.Aggregate literal;
  private final Evaluation evaluation;
  private final Terms terms;
  private final Function function;

  /** For each tuple its weight or rank; 0 if it is certain or makes no difference. */
  private final IntArrayList weights = new IntArrayList();

  /** The term of each rank. */
  private final IntArrayList ranked = new IntArrayList();

  /** The first and last value of each allowed interval, ascending and not adjacent. */
  private final LongArrayList allowed = new LongArrayList();

  private long certain;
  private long least;
  private long greatest;

  Scale(Literal.Aggregate literal, Evaluation evaluation) {
    this.literal = literal;
    this.evaluation = evaluation;
    terms = evaluation.terms();
    function = literal.function();
  }

  public boolean isRanked() {
    return function == Function.MIN || function == Function.MAX;
  }

  public int weight(int tuple) {
    return weights.getInt(tuple);
  }

  /** The value if only the certain tuples count. */
  public long certain() {
    return certain;
  }

  public long least() {
    return least;
  }

  public long greatest() {
    return greatest;
  }

  public int intervals() {
    return allowed.size() / 2;
  }

  public long first(int interval) {
    return allowed.getLong(2 * interval);
  }

  public long last(int interval) {
    return allowed.getLong(2 * interval + 1);
  }

  void measure(GroundAggregate aggregate) {
    weights.clear();
    certain = 0;
    least = 0;
    greatest = 0;
    if (isRanked()) {
      rank(aggregate);
      return;
    }
    for (int i = 0; i < aggregate.size(); i++) {
      int weight = weightOf(aggregate.term(i, 0));
      boolean fixed = aggregate.isCertain(i);
      weights.add(fixed ? 0 : weight);
      certain += fixed ? weight : 0;
      least += fixed || weight < 0 ? weight : 0;
      greatest += fixed || weight > 0 ? weight : 0;
    }
  }

  /**
   * Takes the bounds of a sum or count in place of its tuples, which is enough for {@link #allow}.
   */
  void assumeBounds(long low, long high) {
    least = low;
    greatest = high;
  }

  /** As {@link #assumeBounds}, for a #min or #max whose certain tuples have this value. */
  void assumeCertain(int term) {
    ranked.clear();
    ranked.add(term);
    assumeBounds(0, 0);
  }

  /** Adds a value that may replace the certain one. Their order does not change the truth. */
  void assumePossible(int term) {
    ranked.add(term);
    greatest++;
  }

  /** What a tuple with this first term adds to a count or sum. */
  int weightOf(int term) {
    if (function == Function.COUNT) {
      return 1;
    } else if (term == Terms.NONE || !terms.isNumber(term)) {
      sayIgnored();
      return 0;
    }
    return function == Function.SUM ? terms.value(term) : Math.max(0, terms.value(term));
  }

  private void sayIgnored() {
    evaluation
        .notices()
        .undefined(
            literal.range(),
            "tuple ignored: it has no " + (isRanked() ? "first term" : "integer weight"),
            "The first term of each tuple is its weight.");
  }

  /** Positive if the first term is the more extreme. */
  int compare(int first, int second) {
    return function == Function.MAX ? terms.compare(first, second) : terms.compare(second, first);
  }

  /** The value of #min or #max over the empty set. */
  int ofNoTuple() {
    return function == Function.MAX ? terms.infimum() : terms.supremum();
  }

  /** The value of #min or #max after a tuple with this first term is added. */
  int moreExtreme(int value, int term) {
    if (term == Terms.NONE) {
      sayIgnored();
      return value;
    }
    return compare(term, value) > 0 ? term : value;
  }

  private void rank(GroundAggregate aggregate) {
    int best = ofNoTuple();
    IntArrayList open = new IntArrayList();
    for (int i = 0; i < aggregate.size(); i++) {
      int term = aggregate.term(i, 0);
      weights.add(0);
      if (term == Terms.NONE || aggregate.isCertain(i)) {
        best = moreExtreme(best, term);
      } else {
        open.add(i);
      }
    }
    if (open.size() > 1) {
      IntArrays.quickSort(
          open.elements(),
          0,
          open.size(),
          (first, second) -> compare(aggregate.term(first, 0), aggregate.term(second, 0)));
    }
    ranked.clear();
    ranked.add(best);
    for (int i = 0; i < open.size(); i++) {
      int term = aggregate.term(open.getInt(i), 0);
      if (compare(term, ranked.getInt(ranked.size() - 1)) > 0) {
        ranked.add(term);
      }
      weights.set(open.getInt(i), ranked.size() - 1);
    }
    greatest = ranked.size() - 1L;
  }

  /** The aggregate's value at a point of the scale. */
  int term(long value) {
    return isRanked() ? ranked.getInt((int) value) : terms.number((int) value);
  }

  /** The values that some choice of the undecided tuples gives, in ascending order. */
  void reachable(LongArrayList values) {
    values.clear();
    if (isRanked() || function == Function.COUNT) {
      for (long value = least; value <= greatest; value++) {
        values.add(value);
      }
      return;
    }
    values.add(certain);
    for (int i = 0; i < weights.size(); i++) {
      if (weights.getInt(i) != 0) {
        addShifted(values, weights.getInt(i));
      }
    }
  }

  /** Merges the ascending values with themselves plus a weight. */
  private void addShifted(LongArrayList values, int weight) {
    evaluation.spend(values.size());
    long[] old = values.toLongArray();
    values.clear();
    int plain = 0;
    for (long each : old) {
      long shifted = each + weight;
      for (; plain < old.length && old[plain] <= shifted; plain++) {
        if (old[plain] < shifted) {
          values.add(old[plain]);
        }
      }
      values.add(shifted);
    }
    values.addElements(values.size(), old, plain, old.length - plain);
    evaluation.budget().ensureRoom(5L * Long.BYTES * values.size());
  }

  /** Allows one value alone. */
  Truth allowOnly(long value) {
    allowed.clear();
    allowed.add(value);
    allowed.add(value);
    return truth();
  }

  /** Allows the values that satisfy all guards. */
  Truth allow(int[] guards) {
    allowed.clear();
    // No guard changes its outcome between one break and the next.
    for (long from = least; from <= greatest; ) {
      long next = isRanked() ? from + 1 : nextBreak(from, guards);
      if (satisfies(from, guards)) {
        if (!allowed.isEmpty() && allowed.getLong(allowed.size() - 1) == from - 1) {
          allowed.set(allowed.size() - 1, next - 1);
        } else {
          allowed.add(from);
          allowed.add(next - 1);
        }
      }
      from = next;
    }
    return truth();
  }

  private long nextBreak(long from, int[] guards) {
    long next = greatest + 1;
    for (int guard : guards) {
      if (terms.isNumber(guard) && terms.value(guard) >= from) {
        next = Math.min(next, Math.max(terms.value(guard), from + 1));
      }
    }
    return next;
  }

  private boolean satisfies(long value, int[] guards) {
    for (int i = 0; i < guards.length; i++) {
      int comparison =
          !isRanked() && terms.isNumber(guards[i])
              ? Long.compare(value, terms.value(guards[i]))
              : terms.compare(term(value), guards[i]);
      if (!literal.guards().get(i).order().holds(comparison)) {
        return false;
      }
    }
    return true;
  }

  private Truth truth() {
    if (allowed.isEmpty()) {
      return Truth.FALSE;
    }
    return first(0) == least && last(0) == greatest ? Truth.TRUE : Truth.UNDECIDED;
  }
}
