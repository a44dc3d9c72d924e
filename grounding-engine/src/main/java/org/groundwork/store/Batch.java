package org.groundwork.store;

import java.util.List;

/** Atoms of one relation that one task has found, until the barrier. It may hold repeats. */
public final class Batch {
  private static final int FIRST_SIEVE = 1 << 15;

  private final Relation relation;
  private final boolean facts;
  private final int width;
  private final Budget budget;
  private final Box box;
  private int[] data;
  private int size;
  private long nextSieve = FIRST_SIEVE;

  public Batch(Relation relation, boolean facts) {
    this.relation = relation;
    this.facts = facts;
    width = relation.rows().width();
    budget = relation.budget();
    box = new Box(width);
    data = new int[4 * width];
  }

  public Relation relation() {
    return relation;
  }

  public boolean holdsFacts() {
    return facts;
  }

  public int size() {
    return size;
  }

  int[] data() {
    return data;
  }

  /** Adds the row whose terms stand in {@code values} at the given places. */
  public void add(int[] values, int[] places) {
    if (size >= nextSieve) {
      sieve();
    }
    int start = extend();
    for (int i = 0; i < places.length; i++) {
      data[start + i] = values[places[i]];
    }
  }

  /** Adds the row that stands at the start of {@code row}. */
  void add(int[] row) {
    int start = extend();
    for (int i = 0; i < width; i++) {
      data[start + i] = row[i];
    }
  }

  private int extend() {
    if ((size + 1L) * width > data.length) {
      data = budget.grow(data, (size + 1L) * width);
    }
    return size++ * width;
  }

  /** Drops repeats, so that memory follows the atoms and not the matches; rarely if few go. */
  private void sieve() {
    Rows distinct = new Rows(width, budget);
    for (int row = 0; row < size; row++) {
      distinct.add(data, row * width);
    }
    int kept = distinct.size();
    nextSieve = Math.max(FIRST_SIEVE, (kept > size / 2 ? 8L : 3L) * kept);
    System.arraycopy(distinct.data(), 0, data, 0, kept * width);
    size = kept;
    distinct.release();
  }

  /** Ends the batch, in the task that filled it. */
  public void close() {
    box.include(data, 0, size);
  }

  static long size(List<Batch> batches) {
    long size = 0;
    for (Batch batch : batches) {
      size += batch.size;
    }
    return size;
  }

  /** The box of all the rows of closed batches, of which there is at least one. */
  static Box box(List<Batch> batches) {
    Box all = new Box(batches.get(0).width);
    for (Batch batch : batches) {
      if (batch.size > 0) {
        all.include(batch.box);
      }
    }
    return all;
  }

  void release() {
    budget.release(data);
  }
}
