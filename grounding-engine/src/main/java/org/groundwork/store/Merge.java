package org.groundwork.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Adds large batches to a relation in parallel, with the result of adding them one by one.
 *
 * <p>The batches are copied behind the relation's rows. Each part then enters the rows whose hashes
 * fall into its own range of slots, in order, so the first of equal rows wins and no slot has two
 * writers. If there were repeats, the rows close up and the slots are renumbered.
 */
public final class Merge {
  /** The steps, in order. The parts of one step may run side by side. */
  public enum Step {
    COPY,
    HASH,
    ENTER,
    CLOSE_UP,
    RENUMBER
  }

  private final Relation relation;
  private final Rows rows;
  private final List<Batch> batches;
  private final int parts;
  private final int oldSize;
  private final int total;

  /** The first row that the slots do not hold: 0 if they had to grow. */
  private final int first;

  private final int[] hashes;

  /** For each copied row, 0 or the earlier equal row plus one. In the end, its final number. */
  private final int[] fates;

  /** For each part, the rows whose probes ran past the end of its range. */
  private final IntArrayList[] overflow;

  private final int[] newFacts;

  /** Any part may set it. It is read after their barrier. */
  private boolean repeats;

  public Merge(Relation relation, List<Batch> batches, int parts) {
    this.relation = relation;
    this.batches = batches;
    this.parts = parts;
    rows = relation.rows();
    oldSize = rows.size();
    long more = Batch.size(batches);
    first = rows.makeRoom(more, Batch.box(batches)) ? 0 : oldSize;
    total = (int) (oldSize + more);
    hashes = relation.budget().allocate(total - first);
    fates = relation.budget().allocate(more);
    overflow = new IntArrayList[parts];
    newFacts = new int[batches.size()];
  }

  public int parts(Step step) {
    return step == Step.CLOSE_UP ? 1 : parts;
  }

  public void run(Step step, int part) {
    switch (step) {
      case COPY -> copy(part);
      case HASH -> hash(first + share(total - first, part), first + share(total - first, part + 1));
      case ENTER -> enter(part);
      case CLOSE_UP -> closeUp();
      case RENUMBER -> renumber(part);
    }
  }

  /** Ends the merge. Returns how many atoms of each batch became facts. */
  public int[] finish() {
    relation.budget().release(hashes);
    relation.budget().release(fates);
    return newFacts;
  }

  private int share(int whole, int part) {
    return (int) ((long) whole * part / parts);
  }

  private void copy(int part) {
    int width = rows.width();
    int end = oldSize;
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      if (i % parts == part) {
        System.arraycopy(batch.data(), 0, rows.data(), end * width, batch.size() * width);
        batch.release();
      }
      end += batch.size();
    }
  }

  private void hash(int from, int to) {
    int[] data = rows.data();
    int width = rows.width();
    for (int row = from; row < to; row++) {
      hashes[row - first] = rows.hash(data, row * width);
    }
  }

  private void enter(int part) {
    int from = share(rows.slotsInUse(), part);
    int to = share(rows.slotsInUse(), part + 1);
    overflow[part] = new IntArrayList();
    int[] mine = new int[1024];
    for (int block = 0; block < hashes.length; block += mine.length) {
      int count = pick(block, Math.min(hashes.length, block + mine.length), from, to, mine);
      for (int i = 0; i < count; i++) {
        if (!enterRow(mine[i], to)) {
          overflow[part].add(mine[i]);
        }
      }
    }
  }

  /** Lists the rows whose slots lie in a range, with no branch that would be mispredicted. */
  private int pick(int start, int end, int from, int to, int[] mine) {
    int mask = rows.slots().length - 1;
    int count = 0;
    for (int i = start; i < end; i++) {
      int slot = hashes[i] & mask;
      mine[count] = first + i;
      count += ((slot - to) & ~(slot - from)) >>> 31;
    }
    return count;
  }

  /** Returns false, and changes nothing, if the probe reaches the slot {@code limit}. */
  private boolean enterRow(int row, int limit) {
    int[] slots = rows.slots();
    int width = rows.width();
    int mask = slots.length - 1;
    int hash = hashes[row - first];
    for (int slot = hash & mask; slot != limit; slot++) {
      int entry = slots[slot & mask];
      if (entry == 0) {
        slots[slot & mask] = Rows.entry(hash, mask, row);
        return true;
      }
      if (rows.isEntryOf(entry, hash, rows.data(), row * width)) {
        fates[row - oldSize] = entry & mask;
        if (!repeats) {
          repeats = true;
        }
        return true;
      }
    }
    return false;
  }

  private void closeUp() {
    for (IntArrayList late : overflow) {
      for (int i = 0; i < late.size(); i++) {
        enterRow(late.getInt(i), -1);
      }
    }
    int from = oldSize;
    for (int i = 0; i < batches.size(); i++) {
      int before = relation.factCount();
      closeUp(from, batches.get(i));
      newFacts[i] = relation.factCount() - before;
      from += batches.get(i).size();
    }
  }

  private void closeUp(int from, Batch batch) {
    int[] data = rows.data();
    int width = rows.width();
    int end = repeats ? rows.size() : from + batch.size();
    for (int row = from; repeats && row < from + batch.size(); row++) {
      int earlier = fates[row - oldSize] - 1;
      if (earlier < 0) {
        for (int i = 0; end != row && i < width; i++) {
          data[end * width + i] = data[row * width + i];
        }
        fates[row - oldSize] = end++;
      } else if (batch.holdsFacts() && !relation.hasOnlyFacts()) {
        relation.markFact(earlier < oldSize ? earlier : fates[earlier - oldSize]);
      }
    }
    if (!batch.holdsFacts()) {
      relation.markUndecided(rows.size(), end);
    }
    rows.extendTo(end);
  }

  private void renumber(int part) {
    if (!repeats) {
      return;
    }
    int[] slots = rows.slots();
    int mask = slots.length - 1;
    int to = share(rows.slotsInUse(), part + 1);
    for (int slot = share(rows.slotsInUse(), part); slot < to; slot++) {
      int row = (slots[slot] & mask) - 1;
      if (row >= oldSize) {
        slots[slot] = Rows.entry(slots[slot], mask, fates[row - oldSize]);
      }
    }
  }
}
