package org.groundwork.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.syntax.Signature;

/**
 * The atoms of one predicate that may be true, and which of them are facts. The paper's S is the
 * rows before {@link #settled}, and its delta the rest; its NS is the tasks' {@link Batch}es.
 */
public final class Relation {
  private final Signature signature;
  private final Terms terms;
  private final Budget budget;
  private final Rows rows;
  private final Table table;
  private final Map<Shape, Table> views = new HashMap<>(2);

  /** A bit for each row that is no fact. Rows beyond its end are facts. */
  private int[] undecided = {};

  private int undecidedCount;
  private int promotions;
  private int settled;
  private int firstAtom = 1;

  Relation(Signature signature, Terms terms, Budget budget) {
    this.signature = signature;
    this.terms = terms;
    this.budget = budget;
    rows = new Rows(signature.arity(), budget);
    table = new Table(this, rows, null);
  }

  public Signature signature() {
    return signature;
  }

  public Rows rows() {
    return rows;
  }

  Terms terms() {
    return terms;
  }

  Budget budget() {
    return budget;
  }

  public int size() {
    return rows.size();
  }

  public int factCount() {
    return rows.size() - undecidedCount;
  }

  /** How many atoms have become facts in a later merge than the one that added them. */
  public int promotions() {
    return promotions;
  }

  public boolean hasOnlyFacts() {
    return undecidedCount == 0;
  }

  public boolean isFact(int row) {
    return row >> 5 >= undecided.length || (undecided[row >> 5] & 1 << row) == 0;
  }

  public int settled() {
    return settled;
  }

  /** Makes the delta empty. */
  public void settle() {
    settled = rows.size();
  }

  /** The number of a row's atom in the output. Until atoms are numbered it is only positive. */
  public int atom(int row) {
    return firstAtom + row;
  }

  public void numberFrom(int atom) {
    firstAtom = atom;
  }

  /** The rows that have a shape, with one column for each of its leaves. */
  public Table table(Shape shape) {
    if (shape.isPlain()) {
      return table;
    }
    synchronized (views) {
      Table view = views.get(shape);
      if (view == null) {
        view = new Table(this, new Rows(shape.leaves(), budget), shape);
        views.put(shape, view);
      }
      return view;
    }
  }

  /** Adds the atoms of batches, one by one. Returns how many of each became facts. */
  public int[] add(List<Batch> batches) {
    rows.reserve(Batch.size(batches), Batch.box(batches));
    int[] newFacts = new int[batches.size()];
    for (int i = 0; i < newFacts.length; i++) {
      newFacts[i] = add(batches.get(i));
    }
    return newFacts;
  }

  private int add(Batch batch) {
    int before = factCount();
    int first = rows.size();
    int[] data = batch.data();
    for (int i = 0; i < batch.size(); i++) {
      int row = rows.add(data, i * rows.width());
      if (batch.holdsFacts() && row < first) {
        markFact(row);
      }
    }
    if (!batch.holdsFacts()) {
      markUndecided(first, rows.size());
    }
    batch.release();
    return factCount() - before;
  }

  /** Returns whether the row was no fact before. */
  boolean markFact(int row) {
    if (isFact(row)) {
      return false;
    }
    undecided[row >> 5] &= ~(1 << row);
    undecidedCount--;
    promotions += row < settled ? 1 : 0;
    return true;
  }

  /** Marks rows that have just been added. */
  void markUndecided(int from, int to) {
    undecided = budget.grow(undecided, (to >> 5) + 1);
    for (int row = from; row < to; row = (row | 31) + 1) {
      undecided[row >> 5] |= (-1 >>> (Integer.SIZE - Math.min(Integer.SIZE, to - row))) << row;
    }
    undecidedCount += to - from;
  }
}
