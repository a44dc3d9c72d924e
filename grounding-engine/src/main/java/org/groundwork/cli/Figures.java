package org.groundwork.cli;

import java.util.Locale;
import org.groundwork.api.Place;

/** How numbers and places are written for people, the same in every locale. */
final class Figures {
  private static final double LONGEST_IN_FULL = 1e12;

  private Figures() {}

  static String count(double value) {
    return String.format(Locale.ROOT, value < LONGEST_IN_FULL ? "%,.0f" : "%.2e", value);
  }

  /** A count with its noun, whose plural ends in s. */
  static String count(long value, String noun) {
    return count((double) value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String tenths(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  static String line(Place place) {
    return Terminal.printable(place.file()) + ":" + place.line();
  }
}
