package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.groundwork.core.Literal;
import org.groundwork.core.Literal.Aggregate.Function;
import org.groundwork.core.Order;
import org.groundwork.core.Sign;
import org.groundwork.join.Sink;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Query;
import org.groundwork.plan.Step;
import org.groundwork.store.Relation;
import org.jspecify.annotations.Nullable;

/** Tests an aggregate, or runs through the values that it can assign. */
final class AggregateCursor extends NestedCursor implements Sink {
  private final Literal.Aggregate literal;
  private final GroundAggregate aggregate;
  private final boolean[] binds;
  private final boolean assigns;
  private final boolean recursive;

  /** Whether more tuples may come, and whether they could then make a true aggregate false. */
  private final boolean growing;

  private final boolean fragile;

  /** Null unless a tally can answer for the aggregate. */
  private final @Nullable Ledger ledger;

  private final long revision;
  private @Nullable TallyKeeper keeper;

  private final LongArrayList reachable = new LongArrayList();
  private final int[] globals;
  private boolean collected;
  private int position;
  private int part;

  AggregateCursor(Step step, Literal.Aggregate literal, Evaluation evaluation) {
    super(step, evaluation);
    this.literal = literal;
    aggregate = new GroundAggregate(literal, evaluation);
    binds = step.binds();
    globals = new int[binds.length - literal.guards().size()];
    assigns = step.bindsAny();
    boolean open = goal.isRecursive();
    recursive = open && literal.sign() == Sign.POSITIVE;
    growing = open && evaluation.isDeriving();
    fragile = growing && !isMonotone(literal);
    ledger = recursive && !assigns ? evaluation.ledger() : null;
    revision = ledger == null ? 0 : revision(goal);
  }

  /** A tally takes in new rows, but not that an atom which it has read has become a fact. */
  private static long revision(Goal.Nested aggregate) {
    long revision = 0;
    for (Query element : aggregate.parts()) {
      for (Goal.Match match : element.matches()) {
        if (match.open()) {
          Relation relation = match.relation();
          revision += match.isPositive() ? relation.promotions() : relation.factCount();
        }
      }
    }
    return revision;
  }

  private static boolean isMonotone(Literal.Aggregate literal) {
    for (Literal.Aggregate.Guard guard : literal.guards()) {
      Order order = literal.function() == Function.MIN ? guard.order().mirrored() : guard.order();
      if (order != Order.GREATER && order != Order.GREATER_OR_EQUAL) {
        return false;
      }
    }
    return literal.function() != Function.SUM;
  }

  @Override
  protected boolean first(int[] values) {
    if (growing && !recursive) {
      return report(Truth.UNDECIDED, values);
    }
    if (ledger != null) {
      IntArrayList key = key(values);
      if (ledger.find(key, revision) instanceof Tally tally) {
        Truth truth = keeper(ledger).consult(tally, values, readGuards(values));
        ledger.fund(key, tally);
        return conclude(truth, values);
      }
    }
    if (!hasSameElements(values)) {
      collect(values);
    }
    if (assigns) {
      aggregate.scale().reachable(reachable);
      position = 0;
      return next(values);
    }
    return conclude(aggregate.scale().allow(readGuards(values)), values);
  }

  private void collect(int[] values) {
    long before = ledger == null ? 0 : rowsVisited();
    aggregate.clear();
    for (part = 0; part < parts.length; part++) {
      parts[part].join.run(values, this);
    }
    aggregate.scale().measure(aggregate);
    if (ledger != null && ledger.charge(key(values), rowsVisited() - before)) {
      ledger.open(key(values), keeper(ledger).open(values, revision));
    }
  }

  private IntArrayList key(int[] values) {
    return key(values, aggregate.guards().length);
  }

  private TallyKeeper keeper(Ledger accounts) {
    if (keeper == null) {
      keeper = new TallyKeeper(this, aggregate, accounts);
    }
    return keeper;
  }

  /** Whether the last call had the same values inside the braces. Notes them for the next. */
  private boolean hasSameElements(int[] values) {
    boolean same = collected;
    int guards = aggregate.guards().length;
    for (int i = 0; i < globals.length; i++) {
      int value = values[goal.slots()[guards + i]];
      same &= globals[i] == value;
      globals[i] = value;
    }
    collected = true;
    return same;
  }

  @Override
  public boolean accept(int[] values) {
    Part element = parts[part];
    aggregate.add(values, element.outputs, element.literals(values));
    if (recursive) {
      element.conjunction.addRecursive(values, aggregate.recursive());
    }
    return true;
  }

  @Override
  protected boolean next(int[] values) {
    while (position < reachable.size()) {
      long value = reachable.getLong(position++);
      int term = aggregate.scale().term(value);
      evaluation.spend(1);
      for (int i = 0; i < binds.length; i++) {
        if (binds[i]) {
          values[goal.slots()[i]] = term;
        }
      }
      if (satisfies(term, readGuards(values))) {
        return conclude(aggregate.scale().allowOnly(value), values);
      }
    }
    return false;
  }

  private int[] readGuards(int[] values) {
    int[] guards = aggregate.guards();
    for (int i = 0; i < guards.length; i++) {
      guards[i] = values[goal.slots()[i]];
    }
    return guards;
  }

  private boolean satisfies(int term, int[] guards) {
    for (int i = 0; i < guards.length; i++) {
      if (!literal.guards().get(i).order().holds(evaluation.terms().compare(term, guards[i]))) {
        return false;
      }
    }
    return true;
  }

  private boolean conclude(Truth truth, int[] values) {
    return report(
        fragile && truth == Truth.TRUE ? Truth.UNDECIDED : truth.under(literal.sign()), values);
  }

  @Override
  void write(GroundWriter writer, IntArrayList body) {
    writer.aggregate(aggregate, body);
  }
}
