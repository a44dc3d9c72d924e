package org.groundwork.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Gives equal sequences of integers the same number, counting from 1. Numbers depend on timing, so
 * nothing that is written may depend on them.
 *
 * <p>Threads share only the table of slots, which they read and claim without a lock. Each writes
 * new entries into a page and a block of numbers of its own, so they seldom touch one cache line.
 */
final class Interner {
  static final int ADDRESS_BITS = 30;

  private static final int PAGE_BITS = 14;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int NUMBERS_PER_BLOCK = 64;

  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);
  private static final long FREE = 0;

  /** A slot that was free when its table began to be replaced. */
  private static final long SEALED = -1;

  /** An entry is its length and then its words. One that is longer than a page gets its own. */
  private final int[][] pages = new int[1 << (ADDRESS_BITS - PAGE_BITS)][];

  /** Where each entry's words are, by its number, in pages too. */
  private final int[][] addresses = new int[1 << (ADDRESS_BITS - 1 - PAGE_BITS)][];

  /** Not static, as a supply is of use to this interner alone. It holds on to nothing. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Supply> supplies = new ThreadLocal<>();

  private final Budget budget;

  /** Open addressing. A slot holds a hash in its upper half, and a number in its lower. */
  private volatile long[] slots = new long[1024];

  // Both guarded by this.
  private int pageCount;
  private int numberCount;

  /** The words and numbers that one thread may use next. */
  private static final class Supply {
    int page;
    int used = PAGE_SIZE;
    int number;
    int lastNumber = -1;
  }

  Interner(Budget budget) {
    this.budget = budget;
  }

  /** The number of the first {@code length} words. */
  int intern(int[] words, int length) {
    int hash = Hash.of(words, 0, length);
    long[] table = slots;
    int slot = hash & (table.length - 1);
    while (true) {
      long entry = table[slot];
      VarHandle.acquireFence();
      if (entry == FREE) {
        int number = claim(table, slot, hash, words, length);
        if (number != 0) {
          return number;
        }
      } else if (entry == SEALED) {
        table = enlarged();
        slot = hash & (table.length - 1);
      } else if (hashOf(entry) == hash && holds(addressOf((int) entry), words, length)) {
        return (int) entry;
      } else {
        slot = (slot + 1) & (table.length - 1);
      }
    }
  }

  int word(int number, int index) {
    int address = addressOf(number);
    return pages[address >>> PAGE_BITS][(address & (PAGE_SIZE - 1)) + index];
  }

  int length(int number) {
    return word(number, -1);
  }

  private static int hashOf(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private int addressOf(int number) {
    return addresses[number >>> PAGE_BITS][number & (PAGE_SIZE - 1)];
  }

  private boolean holds(int address, int[] words, int length) {
    int[] entries = pages[address >>> PAGE_BITS];
    int start = address & (PAGE_SIZE - 1);
    return entries[start - 1] == length && Rows.same(entries, start, words, 0, length);
  }

  /** Returns the new number, or 0 if the slot was no longer free. The supply is then unspent. */
  private int claim(long[] table, int slot, int hash, int[] words, int length) {
    Supply supply = supplies.get();
    if (supply == null || supply.number > supply.lastNumber || !hasRoom(supply, length)) {
      supply = replenish(length);
    }
    int number = supply.number;
    int start = supply.used + 1;
    pages[supply.page][start - 1] = length;
    System.arraycopy(words, 0, pages[supply.page], start, length);
    addresses[number >>> PAGE_BITS][number & (PAGE_SIZE - 1)] = supply.page << PAGE_BITS | start;
    if (!SLOT.compareAndSet(table, slot, FREE, (long) hash << Integer.SIZE | number)) {
      return 0;
    }
    supply.number++;
    supply.used = start + length;
    return number;
  }

  private static boolean hasRoom(Supply supply, int length) {
    return supply.used + 1 + length <= PAGE_SIZE;
  }

  private synchronized Supply replenish(int length) {
    Supply supply = supplies.get();
    if (supply == null) {
      supply = new Supply();
      supplies.set(supply);
    }
    if (!hasRoom(supply, length)) {
      takePage(supply, length);
    }
    if (supply.number > supply.lastNumber) {
      takeNumbers(supply);
    }
    return supply;
  }

  private void takePage(Supply supply, int length) {
    if (pageCount == pages.length) {
      throw Stop.limit("the program's terms take more than 4 GB");
    }
    pages[pageCount] = budget.allocate(Math.max(PAGE_SIZE, length + 1));
    supply.page = pageCount++;
    supply.used = 0;
  }

  /** The table has room for every number that is handed out, so a probe always ends. */
  private void takeNumbers(Supply supply) {
    if (numberCount + NUMBERS_PER_BLOCK > slots.length / 8 * 5) {
      enlarge();
    }
    if (numberCount % PAGE_SIZE == 0) {
      addresses[numberCount >>> PAGE_BITS] = budget.allocate(PAGE_SIZE);
    }
    supply.number = Math.max(1, numberCount);
    numberCount += NUMBERS_PER_BLOCK;
    supply.lastNumber = numberCount - 1;
  }

  private void enlarge() {
    long[] old = slots;
    budget.check();
    budget.charge(2L * old.length * Long.BYTES);
    long[] larger = new long[2 * old.length];
    for (int slot = 0; slot < old.length; slot++) {
      long entry = old[slot];
      if (entry == FREE) {
        entry = (long) SLOT.compareAndExchange(old, slot, FREE, SEALED);
      }
      if (entry != FREE) {
        place(larger, entry);
      }
    }
    slots = larger;
    budget.charge(-(long) old.length * Long.BYTES);
  }

  private static void place(long[] table, long entry) {
    int slot = hashOf(entry) & (table.length - 1);
    while (table[slot] != FREE) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = entry;
  }

  /** Waits for the thread that is replacing the table. */
  private synchronized long[] enlarged() {
    return slots;
  }
}
