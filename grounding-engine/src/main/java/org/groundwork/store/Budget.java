package org.groundwork.store;

import java.util.concurrent.atomic.AtomicLong;
import org.groundwork.api.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory that a grounding may use. Every long loop calls {@link #check} now and then,
 * and the arrays of terms, rows and indexes are allocated here.
 */
public final class Budget {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** Smaller arrays are scratch space for the most part, which nobody would release. */
  private static final int SMALLEST_COUNTED = 1 << 12;

  private static final long MEGABYTE = 1 << 20;
  private static final long TICK_NANOS = 200_000_000;

  /** Ticks that are slow, as over very many predicates, take no more than this part of the time. */
  private static final int TICK_RARITY = 100;

  private static final long LONGEST_TICK_NANOS = 5_000_000_000L;

  /** Caches may take this part of the limit or of the heap, whichever is less. */
  private static final int SPARE_PART = 8;

  private final long start = System.nanoTime();
  private final Cancellation cancellation;
  private final long nanos;
  private final long bytes;
  private final AtomicLong used = new AtomicLong();
  private final AtomicLong spareUsed = new AtomicLong();
  private final AtomicLong nextTick = new AtomicLong(TICK_NANOS);
  private volatile @Nullable Runnable onTick;
  private volatile boolean abandoned;
  private volatile boolean lifted;

  /** A limit of {@link Long#MAX_VALUE} is none. */
  public Budget(Cancellation cancellation, long nanos, long bytes) {
    this.cancellation = cancellation;
    this.nanos = nanos;
    this.bytes = bytes;
  }

  public static Budget unlimited(Cancellation cancellation) {
    return new Budget(cancellation, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** Has some worker run the action a few times a second. */
  public void onTick(Runnable action) {
    onTick = action;
  }

  /** Makes every later check throw. */
  public void abandon() {
    abandoned = true;
  }

  /** Ends all limits, so that the figures of a stopped grounding can be counted. */
  public void lift() {
    lifted = true;
  }

  /** Throws {@link Stop} if the grounding must end. */
  public void check() {
    if (lifted) {
      return;
    }
    if (abandoned) {
      throw new Stop(Stop.Reason.ABANDONED, "the grounding has failed");
    }
    if (cancellation.isCancelled()) {
      throw new Stop(Stop.Reason.CANCELLED, "the grounding was cancelled");
    }
    long now = elapsedNanos();
    if (now > nanos) {
      long millis = nanos / 1_000_000;
      String limit = millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
      throw Stop.limit("the time limit of " + limit + " was reached");
    }
    long due = nextTick.get();
    Runnable action = onTick;
    if (now > due && action != null && nextTick.compareAndSet(due, now + TICK_NANOS)) {
      action.run();
      long pause = Math.min(LONGEST_TICK_NANOS, TICK_RARITY * (elapsedNanos() - now));
      nextTick.set(now + Math.max(TICK_NANOS, pause));
    }
  }

  /** Counts memory that is taken, or given back if {@code more} is negative. */
  public void charge(long more) {
    if (used.addAndGet(more) > bytes && more > 0 && !lifted) {
      throw Stop.limit("the memory limit of " + bytes / MEGABYTE + " MB was reached");
    }
  }

  /** Checks that there is room for scratch space that is not counted. */
  public void ensureRoom(long scratch) {
    check();
    charge(scratch);
    charge(-scratch);
  }

  /** Takes memory for a cache, if there is some to spare. It never counts towards the limit. */
  public boolean takeSpare(long more) {
    if (spareUsed.addAndGet(more)
        > Math.min(bytes, Runtime.getRuntime().maxMemory()) / SPARE_PART) {
      giveBackSpare(more);
      return false;
    }
    return true;
  }

  public void giveBackSpare(long less) {
    spareUsed.addAndGet(-less);
  }

  public int[] allocate(long length) {
    if (length > LONGEST_ARRAY) {
      throw Stop.limit("one table would hold more than " + LONGEST_ARRAY + " terms");
    }
    if (length >= SMALLEST_COUNTED) {
      check();
      charge(length * Integer.BYTES);
    }
    return new int[(int) length];
  }

  /** The array itself if it has that length, and otherwise a longer copy that replaces it. */
  public int[] grow(int[] array, long length) {
    if (length <= array.length) {
      return array;
    }
    int[] longer = allocate(Math.max(length, Math.min(2L * array.length, LONGEST_ARRAY)));
    System.arraycopy(array, 0, longer, 0, array.length);
    release(array);
    return longer;
  }

  public void release(int[] array) {
    if (array.length >= SMALLEST_COUNTED) {
      charge(-(long) array.length * Integer.BYTES);
    }
  }
}
