package org.groundwork.syntax.parse;

/**
 * Receives the parts of plain facts in the order in which they are written. Offsets index the
 * source's bytes, and an end is exclusive. Names are ASCII. {@code p(1,f(a)).} gives {@code
 * beginFact number beginFunction name endFunction endFact}.
 */
public interface FactVisitor {
  /** A fact starts. If it is strongly negated, the minus sign is the byte before the name. */
  void beginFact(int nameStart, int nameEnd, boolean negated);

  /** An integer, with its sign. */
  void number(int value);

  /** A symbolic constant, which a {@code #const} may define. */
  void name(int start, int end, boolean negated);

  /**
   * A string. The offsets leave out the quotes. Unless it is {@code escaped}, those bytes are its
   * value; {@link Strings#unescape} gives the value in either case.
   */
  void string(int start, int end, boolean escaped);

  /**
   * A function term starts, or a tuple if the name is empty. It has at least one argument, and lies
   * at most {@link FactScanner#MAX_DEPTH} deep.
   */
  void beginFunction(int nameStart, int nameEnd, boolean negated);

  /** The innermost open function term or tuple ends. */
  void endFunction(int arity);

  /** The fact ends; {@code end} is the offset after its full stop. */
  void endFact(int arity, int end);
}
