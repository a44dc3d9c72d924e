package org.groundwork.cli;

import org.groundwork.api.Place;

/** Makes users' text fit for one line of a terminal. */
final class Terminal {
  private Terminal() {}

  /** Keeps the length, but leaves nothing that would move the cursor or set a colour. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
      }
    }
    return new String(characters);
  }

  /** The file and the line. */
  static String line(Place place) {
    return printable(place.file()) + ":" + place.line();
  }

  /** The text with single spaces, and cut to at most {@code width} characters. */
  static String shortened(String text, int width) {
    String line = printable(text.strip().replaceAll("\\s+", " "));
    if (line.codePointCount(0, line.length()) <= width) {
      return line;
    }
    return line.substring(0, line.offsetByCodePoints(0, width - "...".length())) + "...";
  }
}
