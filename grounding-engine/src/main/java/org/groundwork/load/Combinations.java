package org.groundwork.load;

import java.util.ArrayList;
import java.util.List;

/** The ways to pick one member from each of several lists. */
public final class Combinations {
  private Combinations() {}

  /** How many there are, or {@link Integer#MAX_VALUE} if there are more. */
  public static int count(List<? extends List<?>> choices) {
    long count = 1;
    for (List<?> choice : choices) {
      count = Math.min(Integer.MAX_VALUE, count * choice.size());
    }
    return (int) count;
  }

  /** All of them, with the last list changing fastest. */
  public static <T> List<List<T>> of(List<List<T>> choices) {
    int count = count(choices);
    List<List<T>> combinations = new ArrayList<>(count);
    for (int number = 0; number < count; number++) {
      List<T> picked = new ArrayList<>(choices.size());
      int stride = count;
      for (List<T> choice : choices) {
        stride /= choice.size();
        picked.add(choice.get(number / stride % choice.size()));
      }
      combinations.add(picked);
    }
    return combinations;
  }
}
