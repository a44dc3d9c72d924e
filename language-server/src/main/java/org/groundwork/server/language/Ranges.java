package org.groundwork.server.language;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.groundwork.syntax.Range;

/** Searches lists whose members have ranges in one source, in the order of the text. */
final class Ranges {
  private Ranges() {}

  /** The number of members that start at or before the offset. */
  static <T> int countUpTo(List<T> members, Function<T, Range> range, int offset) {
    int low = 0;
    int high = members.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (range.apply(members.get(middle)).start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The last member that starts at or before the offset. */
  static <T> Optional<T> lastUpTo(List<T> members, Function<T, Range> range, int offset) {
    int count = countUpTo(members, range, offset);
    return count == 0 ? Optional.empty() : Optional.of(members.get(count - 1));
  }

  /** The member that a cursor at the offset touches; of two, the later. */
  static <T> Optional<T> at(List<T> members, Function<T, Range> range, int offset) {
    return lastUpTo(members, range, offset).filter(member -> range.apply(member).touches(offset));
  }

  static boolean overlap(Range first, Range second) {
    return first.start() <= second.end() && second.start() <= first.end();
  }
}
