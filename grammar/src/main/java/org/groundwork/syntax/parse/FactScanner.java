package org.groundwork.syntax.parse;

import org.groundwork.syntax.Range;

/**
 * Reads a run of plain facts straight from its bytes. A plain fact is an atom whose arguments are
 * decimal integers, names, strings, and function terms and tuples of these. The parser has checked
 * the run, so the scanner checks nothing. Runs may be scanned side by side.
 */
public final class FactScanner {
  /** How many parentheses may be open in a plain fact, counting the atom's own. */
  public static final int MAX_DEPTH = 60;

  private final byte[] bytes;
  private final FactVisitor visitor;

  /** The commas seen so far within each open parenthesis. */
  private final int[] commas = new int[MAX_DEPTH + 1];

  private FactScanner(byte[] bytes, FactVisitor visitor) {
    this.bytes = bytes;
    this.visitor = visitor;
  }

  /** Shows {@code visitor} each fact of {@code run}, which is a fact run of a parsed file. */
  public static void scan(Range run, FactVisitor visitor) {
    byte[] bytes = run.source().bytes();
    FactScanner scanner = new FactScanner(bytes, visitor);
    int end = run.end();
    int at = run.start();
    while (at < end) {
      // Bytes are signed, so here and below this passes no-break spaces too.
      if (bytes[at] <= ' ') {
        at++;
      } else if (bytes[at] == '%' || bytes[at] == '#') {
        at = Lexical.commentEnd(bytes, at);
      } else {
        at = scanner.fact(at);
      }
    }
  }

  private int fact(int start) {
    boolean negated = bytes[start] == '-';
    int nameStart = negated ? start + 1 : start;
    int at = nameEnd(nameStart);
    visitor.beginFact(nameStart, at, negated);
    int arity = 0;
    if (bytes[at] == '(') {
      at = arguments(at + 1);
      arity = commas[0] + 1;
    }
    while (bytes[at] != '.') {
      at++;
    }
    visitor.endFact(arity, at + 1);
    return at + 1;
  }

  /** Reads up to and including the parenthesis that closes the atom. */
  private int arguments(int start) {
    int at = start;
    int depth = 0;
    commas[0] = 0;
    while (true) {
      byte next = bytes[at];
      if (next == ',') {
        commas[depth]++;
        at++;
      } else if (next == ')') {
        if (depth == 0) {
          return at + 1;
        }
        visitor.endFunction(commas[depth--] + 1);
        at++;
      } else if (next <= ' ') {
        at++;
      } else {
        at = termStart(at);
        if (bytes[at - 1] == '(') {
          commas[++depth] = 0;
        }
      }
    }
  }

  /** Reads a simple term, or a compound one up to and including its opening parenthesis. */
  private int termStart(int start) {
    boolean negated = bytes[start] == '-';
    int at = negated ? start + 1 : start;
    if (Lexical.isDigit(bytes[at])) {
      return number(at, negated);
    }
    if (bytes[at] == '"') {
      return string(at + 1);
    }
    int end = nameEnd(at);
    if (bytes[end] == '(') {
      visitor.beginFunction(at, end, negated);
      return end + 1;
    }
    visitor.name(at, end, negated);
    return end;
  }

  private int number(int start, boolean negated) {
    int at = start;
    int value = 0;
    for (byte digit = bytes[at]; digit >= '0'; digit = bytes[++at]) {
      value = value * 10 + digit - '0';
    }
    visitor.number(negated ? -value : value);
    return at;
  }

  private int string(int start) {
    int at = start;
    boolean escaped = false;
    while (bytes[at] != '"') {
      if (bytes[at++] == '\\') {
        escaped = true;
        at++;
      }
    }
    visitor.string(start, at, escaped);
    return at + 1;
  }

  private int nameEnd(int start) {
    int at = start;
    while (Lexical.isNamePart(bytes[at])) {
      at++;
    }
    return at;
  }
}
