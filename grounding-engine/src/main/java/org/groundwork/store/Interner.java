package org.groundwork.store;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Gives equal sequences of integers the same number, counting from 1. Finding a known one takes no
 * lock. Numbers depend on timing, so nothing that is written may depend on them.
 */
final class Interner {
  static final int ADDRESS_BITS = 30;
  private static final int PAGE_BITS = 14;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int STRIPE_BITS = 4;

  /** An entry is its length and then its words. One that is longer than a page gets its own. */
  private final int[][] pages = new int[1 << (ADDRESS_BITS - PAGE_BITS)][];

  /** Where each entry's words are, by its number, in pages too. */
  private final int[][] addresses = new int[1 << (ADDRESS_BITS - 1 - PAGE_BITS)][];

  private final AtomicInteger lastNumber = new AtomicInteger();
  private final AtomicInteger pageCount = new AtomicInteger();
  private final Stripe[] stripes = new Stripe[1 << STRIPE_BITS];
  private final Budget budget;

  Interner(Budget budget) {
    this.budget = budget;
    for (int i = 0; i < stripes.length; i++) {
      stripes[i] = new Stripe();
    }
  }

  /** The number of the first {@code length} words. */
  int intern(int[] words, int length) {
    int hash = Hash.of(words, 0, length);
    Stripe stripe = stripes[hash >>> (Integer.SIZE - STRIPE_BITS)];
    int number = stripe.find(hash, words, length);
    return number != 0 ? number : stripe.add(hash, words, length);
  }

  int word(int number, int index) {
    int address = addressOf(number);
    return pages[address >>> PAGE_BITS][(address & (PAGE_SIZE - 1)) + index];
  }

  int length(int number) {
    return word(number, -1);
  }

  private int addressOf(int number) {
    return addresses[number >>> PAGE_BITS][number & (PAGE_SIZE - 1)];
  }

  private int register(int address) {
    int number = lastNumber.incrementAndGet();
    int[] page = addresses[number >>> PAGE_BITS];
    if (page == null) {
      page = addressPage(number >>> PAGE_BITS);
    }
    page[number & (PAGE_SIZE - 1)] = address;
    return number;
  }

  private synchronized int[] addressPage(int index) {
    if (addresses[index] == null) {
      addresses[index] = budget.allocate(PAGE_SIZE);
    }
    return addresses[index];
  }

  private final class Stripe {
    /** Pairs of a hash and a number, by open addressing. */
    private volatile int[] slots = new int[128];

    private int count;
    private int page;
    private int used = PAGE_SIZE;

    int find(int hash, int[] words, int length) {
      int[] table = slots;
      int mask = table.length - 2;
      for (int slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
        int number = table[slot + 1];
        VarHandle.acquireFence();
        if (number == 0 || (table[slot] == hash && holds(addressOf(number), words, length))) {
          return number;
        }
      }
    }

    private boolean holds(int address, int[] words, int length) {
      int[] entries = pages[address >>> PAGE_BITS];
      int start = address & (PAGE_SIZE - 1);
      return entries[start - 1] == length && Rows.same(entries, start, words, 0, length);
    }

    synchronized int add(int hash, int[] words, int length) {
      int number = find(hash, words, length);
      if (number == 0) {
        number = register(store(words, length));
        if (++count * 3L > slots.length) {
          enlarge();
        }
        place(slots, hash, number);
      }
      return number;
    }

    private int store(int[] words, int length) {
      if (used + 1 + length > PAGE_SIZE) {
        page = pageCount.getAndIncrement();
        if (page >= pages.length) {
          throw Stop.limit("the program's terms take more than 4 GB");
        }
        pages[page] = budget.allocate(Math.max(PAGE_SIZE, length + 1));
        used = 0;
      }
      int start = used + 1;
      pages[page][used] = length;
      System.arraycopy(words, 0, pages[page], start, length);
      used = start + length;
      return page << PAGE_BITS | start;
    }

    private void enlarge() {
      int[] old = slots;
      int[] larger = budget.allocate(2L * old.length);
      for (int slot = 0; slot < old.length; slot += 2) {
        if (old[slot + 1] != 0) {
          place(larger, old[slot], old[slot + 1]);
        }
      }
      slots = larger;
      budget.release(old);
    }

    private void place(int[] table, int hash, int number) {
      int mask = table.length - 2;
      int slot = (hash << 1) & mask;
      while (table[slot + 1] != 0) {
        slot = (slot + 2) & mask;
      }
      table[slot] = hash;
      VarHandle.releaseFence();
      table[slot + 1] = number;
    }
  }
}
