package org.groundwork.store;

import org.groundwork.syntax.Range;

/** The constants lately read in a run of facts. Most recur soon, and this spares the interner. */
final class RecentNames {
  private static final int MOST_ENTRIES = 1 << 12;
  private static final int BYTES_PER_ENTRY = 16;

  /** Names are ASCII, so nine characters and a leading one fit a long. */
  private static final int LONGEST = 9;

  private final byte[] bytes;
  private final Terms terms;

  /** For each entry a name packed into a long, and its constant. */
  private final long[] spellings;

  private final int[] constants;

  RecentNames(Range run, Terms terms) {
    this.terms = terms;
    bytes = run.source().bytes();
    int entries = Integer.highestOneBit(Math.min(1 + run.length() / BYTES_PER_ENTRY, MOST_ENTRIES));
    spellings = new long[entries];
    constants = new int[entries];
  }

  int constant(int start, int end) {
    if (end - start > LONGEST) {
      return terms.spelled(Terms.Kind.CONSTANT, false, bytes, start, end);
    }
    long spelling = 1;
    for (int at = start; at < end; at++) {
      spelling = (spelling << 7) | bytes[at];
    }
    int entry = Hash.finish(spelling) & (constants.length - 1);
    if (spellings[entry] != spelling) {
      spellings[entry] = spelling;
      constants[entry] = terms.spelled(Terms.Kind.CONSTANT, false, bytes, start, end);
    }
    return constants[entry];
  }
}
