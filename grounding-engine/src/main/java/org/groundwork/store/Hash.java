package org.groundwork.store;

/** The hash of a row of terms: {@link #add} each to {@link #SEED}, then {@link #finish}. */
final class Hash {
  static final long SEED = 0x243F6A8885A308D3L;
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private Hash() {}

  static long add(long hash, int term) {
    return (hash + term) * ODD;
  }

  static int finish(long hash) {
    return (int) (((hash ^ (hash >>> 32)) * ODD) >>> 32);
  }

  static int of(int[] terms, int from, int length) {
    long hash = SEED;
    for (int i = 0; i < length; i++) {
      hash = add(hash, terms[from + i]);
    }
    return finish(hash);
  }
}
