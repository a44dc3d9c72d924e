package org.groundwork.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How figures are written for people, the same in every locale. */
public final class Numbers {
  private static final double LONGEST_IN_FULL = 1e12;
  private static final String[] UNITS = {"", "k", "M", "G", "T"};

  private Numbers() {}

  /** A whole number, such as {@code 12,345}. */
  public static String full(double value) {
    if (!Double.isFinite(value)) {
      return "∞";
    }
    return String.format(Locale.ROOT, value < LONGEST_IN_FULL ? "%,.0f" : "%.2e", value);
  }

  public static String full(long value) {
    return full((double) value);
  }

  /** A count with its noun, whose plural ends in s. */
  public static String count(double value, String noun) {
    String number = full(value);
    return number + " " + noun + (number.equals("1") ? "" : "s");
  }

  public static String count(long value, String noun) {
    return count((double) value, noun);
  }

  public static String tenths(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  public static String time(double millis) {
    if (millis < 0.05) {
      return "< 0.1 ms";
    }
    return millis < 1000
        ? String.format(Locale.ROOT, millis < 10 ? "%.1f ms" : "%.0f ms", millis)
        : String.format(Locale.ROOT, "%,.1f s", millis / 1000);
  }

  /** Three digits at most for a large number, such as {@code 12.3k}. */
  public static String brief(double value) {
    if (value < 10_000 || !(value < 999e12)) {
      return full(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    int unit = (rounded.precision() - rounded.scale() - 1) / 3;
    return rounded.movePointLeft(3 * unit).stripTrailingZeros().toPlainString() + UNITS[unit];
  }

  public static String percent(double share) {
    return share < 0.005 ? "< 1%" : Math.round(share * 100) + "%";
  }
}
