package org.groundwork.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adds large batches to a relation in parallel, with the result of adding them one by one.
 *
 * <p>The rows of the batches are candidates, numbered as if all were new. Each claims a slot, and
 * among equal ones the least number wins, whichever came first. The winners are then copied into
 * the relation in order, and their slots get their final numbers.
 */
public final class Merge {
  /** The steps, in order. The parts of one step may run side by side. */
  public enum Step {
    /** Enters the relation's own rows, if its slots had to grow. */
    REENTER,
    CLAIM,
    COUNT,
    PLACE
  }

  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int ROWS_PER_PART = 1 << 13;
  private static final int MOST_PARTS = 64;

  /** So many first slots are read ahead together, so that their cache misses overlap. */
  private static final int BLOCK = 128;

  /** Rows of one batch, from {@code from} up to {@code to}. */
  private static final class Piece {
    final int batch;
    final int from;
    final int to;
    final int firstCandidate;
    int winners;
    int firstRow;

    Piece(int batch, int from, int to, int firstCandidate) {
      this.batch = batch;
      this.from = from;
      this.to = to;
      this.firstCandidate = firstCandidate;
    }

    int size() {
      return to - from;
    }
  }

  private final Relation relation;
  private final Rows rows;
  private final List<Batch> batches;
  private final List<Piece> pieces = new ArrayList<>();
  private final int[] firstCandidates;
  private final int width;
  private final int oldSize;
  private final int[] oldData;
  private final boolean slotsAreNew;
  private final int[] slots;
  private final int mask;

  /** For each candidate its slot, as the complement if an earlier equal row has that. */
  private final int[] fates;

  public Merge(Relation relation, List<Batch> batches) {
    this.relation = relation;
    this.batches = batches;
    rows = relation.rows();
    width = rows.width();
    oldSize = rows.size();
    oldData = rows.data();
    long candidates = Batch.size(batches);
    slotsAreNew = rows.growSlots(oldSize + candidates, Batch.box(batches));
    slots = rows.slots();
    mask = slots.length - 1;
    fates = relation.budget().allocate(candidates);
    firstCandidates = cut();
  }

  private int[] cut() {
    int candidate = oldSize;
    for (int batch = 0; batch < batches.size(); batch++) {
      int size = batches.get(batch).size();
      for (int from = 0; from < size; from += ROWS_PER_PART) {
        pieces.add(new Piece(batch, from, Math.min(size, from + ROWS_PER_PART), candidate + from));
      }
      candidate += size;
    }
    int[] firsts = new int[pieces.size()];
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = pieces.get(i).firstCandidate;
    }
    return firsts;
  }

  /** Gets ready for a step, once the one before is over. Returns the number of its parts. */
  public int begin(Step step) {
    if (step == Step.PLACE) {
      int row = oldSize;
      for (Piece piece : pieces) {
        piece.firstRow = row;
        row += piece.winners;
      }
    }
    return parts(step);
  }

  private int parts(Step step) {
    int size = step != Step.REENTER ? fates.length : slotsAreNew ? oldSize : 0;
    return size == 0 ? 0 : Math.min(MOST_PARTS, 1 + size / ROWS_PER_PART);
  }

  public void run(Step step, int part) {
    int parts = parts(step);
    if (step == Step.REENTER) {
      int from = share(oldSize, part, parts);
      enter(oldData, from, share(oldSize, part + 1, parts), from);
      return;
    }
    if (step == Step.CLAIM && part == 0) {
      rows.growData(oldSize + (long) fates.length);
    }
    int end = share(pieces.size(), part + 1, parts);
    for (Piece piece : pieces.subList(share(pieces.size(), part, parts), end)) {
      if (step == Step.CLAIM) {
        enter(dataOf(piece), piece.from, piece.to, piece.firstCandidate);
      } else if (step == Step.COUNT) {
        count(piece);
      } else {
        place(piece);
      }
    }
  }

  /** Ends the merge. Returns how many atoms of each batch became facts. */
  public int[] finish() {
    int[] newFacts = new int[batches.size()];
    for (Piece piece : pieces) {
      int before = relation.factCount();
      rows.extendTo(piece.firstRow + piece.winners);
      if (!batches.get(piece.batch).holdsFacts()) {
        relation.markUndecided(piece.firstRow, rows.size());
      } else if (!relation.hasOnlyFacts()) {
        markRepeatsAsFacts(piece);
      }
      newFacts[piece.batch] += relation.factCount() - before;
    }
    for (Batch batch : batches) {
      batch.release();
    }
    relation.budget().release(fates);
    return newFacts;
  }

  private static int share(int whole, int part, int parts) {
    return (int) ((long) whole * part / parts);
  }

  private int[] dataOf(Piece piece) {
    return batches.get(piece.batch).data();
  }

  private void enter(int[] data, int from, int to, int firstNumber) {
    int[] hashes = new int[BLOCK];
    int[] entries = new int[BLOCK];
    for (int start = from; start < to; start += BLOCK) {
      int count = Math.min(BLOCK, to - start);
      rows.hash(data, start, count, hashes);
      for (int i = 0; i < count; i++) {
        entries[i] = slots[hashes[i] & mask];
      }
      for (int i = 0; i < count; i++) {
        claim(firstNumber + start - from + i, hashes[i], entries[i], data, (start + i) * width);
      }
    }
  }

  /**
   * A slot only ever passes to an equal row with a lower number, so an entry that was read a while
   * ago still says whose it is.
   */
  private void claim(int number, int hash, int firstEntry, int[] key, int from) {
    int slot = hash & mask;
    int entry = firstEntry;
    while (true) {
      int rival = (entry & mask) - 1;
      if (entry != 0 && !isEntryOf(entry, hash, key, from)) {
        slot = (slot + 1) & mask;
      } else if (entry != 0 && rival < number) {
        setFate(number, ~slot);
        return;
      } else {
        // Before the slot is taken, because from then on a rival may overrule this.
        setFate(number, slot);
        if (SLOT.compareAndSet(slots, slot, entry, Rows.entry(hash, mask, number))) {
          setFate(rival, ~slot);
          return;
        }
      }
      entry = slots[slot];
    }
  }

  private void setFate(int number, int fate) {
    if (number >= oldSize) {
      fates[number - oldSize] = fate;
    }
  }

  private boolean isEntryOf(int entry, int hash, int[] key, int from) {
    return rows.isDense()
        || (((entry ^ hash) & ~mask) == 0 && holds((entry & mask) - 1, key, from));
  }

  private boolean holds(int number, int[] key, int from) {
    if (number < oldSize) {
      return Rows.same(oldData, number * width, key, from, width);
    }
    int found = Arrays.binarySearch(firstCandidates, number);
    Piece piece = pieces.get(found < 0 ? ~found - 1 : found);
    int row = piece.from + number - piece.firstCandidate;
    return Rows.same(dataOf(piece), row * width, key, from, width);
  }

  private void count(Piece piece) {
    int start = piece.firstCandidate - oldSize;
    int losers = 0;
    for (int i = start; i < start + piece.size(); i++) {
      losers += fates[i] >>> 31;
    }
    piece.winners = piece.size() - losers;
  }

  private void place(Piece piece) {
    int[] from = dataOf(piece);
    int[] to = rows.data();
    if (piece.winners == piece.size() && piece.firstRow == piece.firstCandidate) {
      System.arraycopy(from, piece.from * width, to, piece.firstRow * width, piece.size() * width);
      return;
    }
    int start = piece.firstCandidate - oldSize;
    int row = piece.firstRow;
    for (int i = 0; i < piece.size(); i++) {
      int slot = fates[start + i];
      if (slot >= 0) {
        for (int column = 0; column < width; column++) {
          to[row * width + column] = from[(piece.from + i) * width + column];
        }
        slots[slot] = Rows.entry(slots[slot], mask, row++);
      }
    }
  }

  private void markRepeatsAsFacts(Piece piece) {
    int start = piece.firstCandidate - oldSize;
    for (int i = start; i < start + piece.size(); i++) {
      if (fates[i] < 0) {
        relation.markFact((slots[~fates[i]] & mask) - 1);
      }
    }
  }
}
