package org.groundwork.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tells a slip of the fingers from two names that differ on purpose. */
final class Spelling {
  /** Below this length, a changed letter makes another word as often as a slip. */
  private static final int SHORT = 4;

  /** From this length, two slips still leave a word recognisable. */
  private static final int LONG = 9;

  private Spelling() {}

  /** Whether one of two different names is likely to be the other, mistyped. */
  static boolean isNear(String first, String second) {
    if (Math.abs(first.length() - second.length()) > 2 || areVariants(first, second)) {
      return false;
    }
    List<String> left = words(first);
    List<String> right = words(second);
    if (left.size() != right.size()) {
      return String.join("", left).equals(String.join("", right));
    }
    int slips = 0;
    for (int i = 0; i < left.size(); i++) {
      if (!left.get(i).equals(right.get(i))) {
        slips += isNearWord(left.get(i), right.get(i)) ? 1 : 2;
      }
    }
    return slips <= 1;
  }

  private static boolean isNearWord(String first, String second) {
    int length = Math.max(first.length(), second.length());
    if (length < SHORT) {
      return length == SHORT - 1 && distance(first, second) <= 1 && sameLetters(first, second);
    }
    return distance(first, second) <= (length < LONG ? 1 : 2);
  }

  /** Names that authors derive from each other: {@code p1}, {@code p'}, {@code _p}, {@code np}. */
  private static boolean areVariants(String first, String second) {
    return stem(first).equals(stem(second))
        || isOpposite(first, second)
        || isOpposite(second, first);
  }

  private static boolean isOpposite(String name, String of) {
    if (!name.endsWith(of)) {
      return false;
    }
    String prefix = name.substring(0, name.length() - of.length());
    return prefix.length() == 2 || (prefix.equals("n") && "aeiou".indexOf(of.charAt(0)) < 0);
  }

  private static String stem(String name) {
    StringBuilder stem = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      boolean inner = stem.length() > 0 && i + 1 < name.length();
      if (Character.isLetter(next)
          || (next == '_' && inner && Character.isLetter(name.charAt(i + 1)))) {
        stem.append(next);
      }
    }
    return stem.toString();
  }

  /** The words of a name in snake case or camel case, in small letters. */
  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= name.length(); i++) {
      if (i == name.length() || name.charAt(i) == '_' || Character.isUpperCase(name.charAt(i))) {
        words.add(name.substring(start, i).replace("_", "").toLowerCase(Locale.ROOT));
        start = i;
      }
    }
    words.removeAll(List.of(""));
    return words;
  }

  private static boolean sameLetters(String first, String second) {
    int difference = 0;
    for (int i = 0; i < Math.max(first.length(), second.length()); i++) {
      difference += i < first.length() ? first.charAt(i) : 0;
      difference -= i < second.length() ? second.charAt(i) : 0;
    }
    return difference == 0;
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that make the two equal. */
  private static int distance(String first, String second) {
    int[] beforeLast = new int[second.length() + 1];
    int[] last = new int[second.length() + 1];
    for (int j = 0; j < last.length; j++) {
      last[j] = j;
    }
    for (int i = 1; i <= first.length(); i++) {
      int[] row = new int[last.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int change = first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[second.length()];
  }
}
