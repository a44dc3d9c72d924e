package org.groundwork.ground;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.join.Join;
import org.groundwork.join.Sink;
import org.groundwork.plan.LoweredRule.Derivation;
import org.groundwork.plan.LoweredRule.HeadAtom;
import org.groundwork.plan.LoweredRule.Yield;
import org.groundwork.store.Batch;
import org.groundwork.store.Relation;
import org.groundwork.store.Rows;
import org.jspecify.annotations.Nullable;

/** The first pass over a match: collects the head atoms that their relations do not have yet. */
public final class Deriver implements Sink {
  private final Conjunction body;
  private final Yield yield;
  private final boolean mayBeCertain;
  private final Target[] targets;

  /** One batch for each relation, which its targets share. */
  private final Map<Relation, Batch> undecided = new LinkedHashMap<>(2);

  private boolean sawUndecided;

  /**
   * A deriver for the matches of a join.
   *
   * @param mayBeCertain whether the body can hold for certain; the plan then has its conditions
   */
  public Deriver(Derivation derivation, Join join, boolean mayBeCertain, Evaluation evaluation) {
    this.mayBeCertain = mayBeCertain;
    body = new Conjunction(join, evaluation);
    yield = derivation.yield();
    targets = new Target[derivation.atoms().size()];
    for (int i = 0; i < targets.length; i++) {
      HeadAtom atom = derivation.atoms().get(i);
      Batch batch = undecided.get(atom.relation());
      if (batch == null) {
        batch = new Batch(atom.relation(), false);
        undecided.put(atom.relation(), batch);
      }
      targets[i] = new Target(atom, batch);
    }
  }

  @Override
  public boolean accept(int[] values) {
    if (yield == Yield.FACT || (mayBeCertain && body.isCertain(values))) {
      targets[0].addFact(values);
      return true;
    }
    sawUndecided = true;
    for (Target target : targets) {
      target.row = target.relation.rows().find(values, target.slots);
      if (yield == Yield.DISJUNCTION && target.isFact()) {
        return true;
      }
    }
    for (Target target : targets) {
      if (target.row == Rows.ABSENT) {
        target.undecided.add(values, target.slots);
      }
    }
    return true;
  }

  /** Whether a match was found that may need a ground rule. */
  public boolean sawUndecided() {
    return sawUndecided;
  }

  /** What has been collected, with no empty batch. */
  public List<Batch> batches() {
    List<Batch> batches = new ArrayList<>(1);
    Batch facts = targets[0].facts;
    if (facts != null) {
      batches.add(facts);
    }
    for (Batch batch : undecided.values()) {
      if (batch.size() > 0) {
        batches.add(batch);
      }
    }
    for (Batch batch : batches) {
      batch.close();
    }
    return batches;
  }

  private static final class Target {
    private static final int PATIENCE = 32;

    final Relation relation;
    final int[] slots;
    final Batch undecided;
    @Nullable Batch facts;
    int row;
    private long misses;

    Target(HeadAtom atom, Batch undecided) {
      this.undecided = undecided;
      relation = atom.relation();
      slots = atom.slots();
    }

    boolean isFact() {
      return row != Rows.ABSENT && relation.isFact(row);
    }

    void addFact(int[] values) {
      if (!isKnownFact(values)) {
        if (facts == null) {
          facts = new Batch(relation, true);
        }
        facts.add(values, slots);
      }
    }

    /** The merge finds repeats too, so where they are rare a costly search is only sampled. */
    private boolean isKnownFact(int[] values) {
      if (++misses > PATIENCE && misses % PATIENCE != 0 && !relation.rows().isDense()) {
        return false;
      }
      row = relation.rows().find(values, slots);
      misses = isFact() ? 0 : misses;
      return misses == 0;
    }
  }
}
