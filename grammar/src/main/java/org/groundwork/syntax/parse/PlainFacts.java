package org.groundwork.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Workers;

/**
 * Recognises the facts that {@link FactScanner} can read. Whatever it declines goes to the grammar.
 *
 * <p>Only a reading from the top knows whether a full stop ends a statement. So in a large source
 * workers guess a start in each stretch, and check the facts from there. The reading from the top
 * skips those facts if it arrives at that very start, and otherwise checks them itself.
 */
final class PlainFacts {
  static final int NONE = -1;

  private static final int STRETCH_BITS = 17;

  private final byte[] bytes;
  private final List<Stretch> stretches = new ArrayList<>();

  /** No fact reaches beyond this, and each loop stops at a full stop, so none checks its bounds. */
  private final int lastFullStop;

  PlainFacts(byte[] bytes, Workers workers) {
    this.bytes = bytes;
    int at = bytes.length - 1;
    while (at >= 0 && bytes[at] != '.') {
      at--;
    }
    lastFullStop = at;
    for (int index = 0; index < lastFullStop >> STRETCH_BITS; index++) {
      stretches.add(new Stretch(index));
    }
    if (!stretches.isEmpty()) {
      workers.runAll(stretches);
    }
  }

  private final class Stretch implements Runnable {
    private final int index;
    private int start = NONE;
    private int end = NONE;

    Stretch(int index) {
      this.index = index;
    }

    @Override
    public void run() {
      int limit = (index + 1) << STRETCH_BITS;
      int at = index << STRETCH_BITS;
      while (at < limit && bytes[at] != '.') {
        at++;
      }
      if (at < limit) {
        start = skipSpace(at + 1);
        end = runEnd(start, limit, List.of());
      }
    }
  }

  /**
   * The end of the plain facts from {@code start} on that only white space separates, or {@link
   * #NONE} if there is none. It stops within a stretch after they reach {@code limit}.
   */
  int runEnd(int start, int limit) {
    return runEnd(start, limit, stretches);
  }

  private int runEnd(int start, int limit, List<Stretch> checked) {
    int end = NONE;
    for (int at = start; at < lastFullStop && end < limit; at = startAfter(end)) {
      int index = at >> STRETCH_BITS;
      boolean known = index < checked.size() && checked.get(index).start == at;
      int next = known ? checked.get(index).end : factEnd(at);
      if (next == NONE) {
        break;
      }
      end = next;
    }
    return end;
  }

  private int startAfter(int end) {
    return end < lastFullStop ? skipSpace(end) : end;
  }

  private int factEnd(int start) {
    int at = nameEnd(bytes[start] == '-' ? start + 1 : start);
    if (at != NONE && bytes[at] == '(') {
      at = argumentsEnd(at + 1);
    }
    if (at == NONE) {
      return NONE;
    }
    at = skipSpace(at);
    return bytes[at] == '.' && (at == lastFullStop || bytes[at + 1] != '.') ? at + 1 : NONE;
  }

  /** The offset after the parenthesis that closes the atom. */
  private int argumentsEnd(int start) {
    int at = start;
    int depth = 1;
    // A bit for each open parenthesis, set while it lacks the comma that would make it a tuple.
    long groups = 0;
    while (true) {
      at = skipSpace(at);
      boolean tuple = bytes[at] == '(';
      at = tuple ? at + 1 : termStartEnd(at);
      if (at == NONE) {
        return NONE;
      }
      if (bytes[at - 1] == '(') {
        if (++depth > FactScanner.MAX_DEPTH) {
          return NONE;
        }
        groups = groups << 1 | (tuple ? 1 : 0);
        continue;
      }
      for (at = skipSpace(at); bytes[at] != ','; at = skipSpace(at + 1)) {
        if (bytes[at] != ')' || (groups & 1) != 0) {
          return NONE;
        }
        if (--depth == 0) {
          return at + 1;
        }
        groups >>>= 1;
      }
      groups &= ~1L;
      at++;
    }
  }

  /** The end of a simple term, or the offset after the opening parenthesis of a function term. */
  private int termStartEnd(int start) {
    boolean negated = bytes[start] == '-';
    int at = negated ? start + 1 : start;
    if (Lexical.isDigit(bytes[at])) {
      return numberEnd(at, negated);
    }
    if (bytes[start] == '"') {
      int stop = Lexical.stringStop(bytes, start);
      return stop < lastFullStop && bytes[stop] == '"' ? stop + 1 : NONE;
    }
    at = nameEnd(at);
    return at != NONE && bytes[at] == '(' ? at + 1 : at;
  }

  private int numberEnd(int start, boolean negated) {
    int at = start + 1;
    if (bytes[start] == '0') {
      return at;
    }
    while (Lexical.isDigit(bytes[at])) {
      at++;
    }
    return at - start < 10 || fits(start, at, negated) ? at : NONE;
  }

  private boolean fits(int start, int end, boolean negated) {
    if (end - start > 10) {
      return false;
    }
    long value = 0;
    for (int at = start; at < end; at++) {
      value = value * 10 + bytes[at] - '0';
    }
    return negated ? -value >= Integer.MIN_VALUE : value <= Integer.MAX_VALUE;
  }

  private int nameEnd(int start) {
    if (!Lexical.isLowerCase(bytes[start]) && !Lexical.isLowerCase(Lexical.initial(bytes, start))) {
      return NONE;
    }
    int at = start + 1;
    while (Lexical.isNamePart(bytes[at])) {
      at++;
    }
    return at - start == 3 && Lexical.startsWith(bytes, start, "not") ? NONE : at;
  }

  private int skipSpace(int start) {
    return bytes[start] > ' ' ? start : Lexical.spaceEnd(bytes, start);
  }
}
