package org.groundwork.ground;

import org.groundwork.core.Sign;

/**
 * Ground literals as ints: an atom's number, its negation for {@code not}, and with a flag for
 * {@code not not}. A literal that is true for certain is left out.
 */
public final class Literals {
  /** The greatest atom that solvers take. */
  public static final int MAX_ATOM = (1 << 28) - 2;

  /** Marks an atom that one task made up. It gets its number when that task's output is written. */
  public static final int LOCAL = 1 << 29;

  private static final int TWICE = 1 << 30;

  private Literals() {}

  public static int not(int literal) {
    return literal < 0 ? -literal | TWICE : -(literal & ~TWICE);
  }

  public static int withSign(int literal, Sign sign) {
    return switch (sign) {
      case POSITIVE -> literal;
      case NOT -> not(literal);
      case NOT_NOT -> not(not(literal));
    };
  }

  public static boolean isNegatedTwice(int literal) {
    return literal >= TWICE;
  }

  public static int atom(int literal) {
    return Math.abs(literal) & ~TWICE;
  }
}
