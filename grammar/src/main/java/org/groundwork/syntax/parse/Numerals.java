package org.groundwork.syntax.parse;

/** Integer literals: decimal, or after {@code 0x}, {@code 0o} or {@code 0b} in another base. */
final class Numerals {
  /** Set in a {@link #value} that needs more than 32 bits. */
  private static final long TOO_LARGE = 1L << 32;

  private Numerals() {}

  /** Whether the ASCII word between two offsets, which starts with a digit, is an integer. */
  static boolean isValid(byte[] bytes, int start, int end) {
    int radix = radix(bytes, start, end);
    if (radix == 10 && bytes[start] == '0') {
      return end - start == 1;
    }
    for (int at = radix == 10 ? start : start + 2; at < end; at++) {
      if (Character.digit(bytes[at], radix) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The value if it fits 32 bits without a sign, and else a larger number with the same low bits.
   */
  static long value(byte[] bytes, int start, int end) {
    int radix = radix(bytes, start, end);
    long value = 0;
    for (int at = radix == 10 ? start : start + 2; at < end; at++) {
      value = value * radix + Character.digit(bytes[at], radix);
      if (value >= TOO_LARGE) {
        value = TOO_LARGE | (value & (TOO_LARGE - 1));
      }
    }
    return value;
  }

  private static int radix(byte[] bytes, int start, int end) {
    if (end - start < 3 || bytes[start] != '0') {
      return 10;
    }
    return switch (bytes[start + 1]) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 10;
    };
  }
}
