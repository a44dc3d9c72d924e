package org.groundwork.core;

/** The operations on integers, with gringo's 32-bit results. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  POWER,
  AND,
  OR,
  XOR,
  NEGATE,
  ABSOLUTE,
  COMPLEMENT;

  /** What {@link #apply} returns for a division by zero. */
  public static final long UNDEFINED = Long.MIN_VALUE;

  /**
   * Applies the operation; a unary one ignores {@code right}. Unless it is {@link #UNDEFINED}, the
   * result is the value cast to {@code int}, and it overflowed if that cast changes the value.
   */
  public long apply(int left, int right) {
    return switch (this) {
      case ADD -> (long) left + right;
      case SUBTRACT -> (long) left - right;
      case MULTIPLY -> (long) left * right;
      case DIVIDE -> right == 0 ? UNDEFINED : (long) left / right;
      case REMAINDER -> right == 0 ? UNDEFINED : (long) left % right;
      case POWER -> power(left, right);
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
      case NEGATE -> -(long) left;
      case ABSOLUTE -> Math.abs((long) left);
      case COMPLEMENT -> ~left;
    };
  }

  private static long power(int base, int exponent) {
    if (exponent < 0) {
      return base == 0 ? UNDEFINED : 0;
    }
    int wrapped = 1;
    for (int square = base, rest = exponent; rest > 0; square *= square, rest >>= 1) {
      if ((rest & 1) != 0) {
        wrapped *= square;
      }
    }
    return Math.pow(base, exponent) == wrapped ? wrapped : wrapped + (1L << Integer.SIZE);
  }
}
