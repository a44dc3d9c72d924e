package org.groundwork.store;

import java.nio.charset.StandardCharsets;
import org.groundwork.core.Term;

/**
 * The ground terms of one grounding, each a single {@code int}. An integer below 2^30 stands for
 * itself; every other term is interned, so terms are equal exactly if their ints are.
 */
public final class Terms {
  /** The kinds of term, in the order in which they compare. */
  public enum Kind {
    INFIMUM,
    NUMBER,
    CONSTANT,
    STRING,
    FUNCTION,
    SUPREMUM
  }

  /** The least int that does not stand for itself. */
  public static final int INTERNED = 1 << Interner.ADDRESS_BITS;

  /** An int that is no term. */
  public static final int NONE = INTERNED;

  /** The words that come before the arguments in {@link #function}'s array. */
  public static final int FUNCTION_PREFIX = 2;

  private static final Kind[] KINDS = Kind.values();

  // The first word of an entry is a header: its kind, its sign and its size, from high to low, so
  // that headers compare as functions do. The size is the arity, or the number of bytes.
  private static final int SIZE_BITS = 27;
  private static final int NEGATED = 1 << SIZE_BITS;
  private static final int KIND_SHIFT = SIZE_BITS + 1;

  private final Budget budget;
  private final Interner interner;

  public Terms(Budget budget) {
    this.budget = budget;
    interner = new Interner(budget);
  }

  public Budget budget() {
    return budget;
  }

  private static int header(Kind kind, boolean negated, int size) {
    if (size >= NEGATED) {
      throw Stop.limit("a name or string is longer than 128 MB");
    }
    return kind.ordinal() << KIND_SHIFT | (negated ? NEGATED : 0) | size;
  }

  private int intern(int[] words, int length) {
    return INTERNED + interner.intern(words, length);
  }

  private int word(int term, int index) {
    return interner.word(term - INTERNED, index);
  }

  public int infimum() {
    return intern(new int[] {header(Kind.INFIMUM, false, 0)}, 1);
  }

  public int supremum() {
    return intern(new int[] {header(Kind.SUPREMUM, false, 0)}, 1);
  }

  public int number(int value) {
    return value < INTERNED ? value : intern(new int[] {header(Kind.NUMBER, false, 0), value}, 2);
  }

  /** A symbolic constant. The empty name is the empty tuple. */
  public int constant(String name, boolean negated) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    return spelled(Kind.CONSTANT, negated, bytes, 0, bytes.length);
  }

  public int string(String value) {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    return spelled(Kind.STRING, false, bytes, 0, bytes.length);
  }

  /** A constant or a string. Its bytes are packed so that words compare as the text does. */
  int spelled(Kind kind, boolean negated, byte[] bytes, int start, int end) {
    int size = end - start;
    int[] words = new int[1 + (size + 3) / 4];
    words[0] = header(kind, negated, size);
    for (int i = 0; i < size; i++) {
      words[1 + (i >> 2)] |= (bytes[start + i] & 0xFF) << ((~i & 3) * Byte.SIZE);
    }
    return intern(words, words.length);
  }

  /**
   * A function term or tuple.
   *
   * @param name a constant, which carries the sign
   * @param words the arguments, after {@link #FUNCTION_PREFIX} words that are overwritten
   */
  public int function(int name, int[] words, int arity) {
    words[0] = header(Kind.FUNCTION, isNegated(name), arity);
    words[1] = name;
    return intern(words, FUNCTION_PREFIX + arity);
  }

  /** The value of a term of the core language, or {@link #NONE} if it is not a plain value. */
  public int of(Term term) {
    if (term instanceof Term.Numeral numeral) {
      return number(numeral.value());
    } else if (term instanceof Term.Text text) {
      return string(text.value());
    } else if (term instanceof Term.Extreme extreme) {
      return extreme == Term.Extreme.INFIMUM ? infimum() : supremum();
    } else if (term instanceof Term.Function function) {
      int arity = function.arguments().size();
      int[] words = new int[FUNCTION_PREFIX + arity];
      for (int i = 0; i < arity; i++) {
        words[FUNCTION_PREFIX + i] = of(function.arguments().get(i));
        if (words[FUNCTION_PREFIX + i] == NONE) {
          return NONE;
        }
      }
      int name = constant(function.name(), function.negated());
      return arity == 0 ? name : function(name, words, arity);
    }
    return NONE;
  }

  /** A constant or function term with the other sign, or {@link #NONE} for any other term. */
  public int flipSign(int term) {
    Kind kind = kind(term);
    if (kind != Kind.CONSTANT && kind != Kind.FUNCTION) {
      return NONE;
    }
    int[] words = new int[interner.length(term - INTERNED)];
    for (int i = 0; i < words.length; i++) {
      words[i] = word(term, i);
    }
    words[0] ^= NEGATED;
    if (kind == Kind.FUNCTION) {
      words[1] = flipSign(words[1]);
    }
    return intern(words, words.length);
  }

  public Kind kind(int term) {
    return term < INTERNED ? Kind.NUMBER : KINDS[word(term, 0) >>> KIND_SHIFT];
  }

  public boolean isNumber(int term) {
    return term < INTERNED || kind(term) == Kind.NUMBER;
  }

  /** The value of a number. */
  public int value(int number) {
    return number < INTERNED ? number : word(number, 1);
  }

  /** Whether a constant or a function term has a minus sign. */
  public boolean isNegated(int term) {
    return (word(term, 0) & NEGATED) != 0;
  }

  /** The arity of a function term, or the number of bytes of a constant or string. */
  public int size(int term) {
    return word(term, 0) & (NEGATED - 1);
  }

  /** A byte of a constant's name or of a string. */
  public byte byteAt(int term, int index) {
    return (byte) (word(term, 1 + (index >> 2)) >> ((~index & 3) * Byte.SIZE));
  }

  /** The name of a function term, as a constant with the same sign. */
  public int name(int function) {
    return word(function, 1);
  }

  public int argument(int function, int index) {
    return word(function, FUNCTION_PREFIX + index);
  }

  /** Whether the term is a function term with this name, sign and arity. */
  public boolean isFunction(int term, int name, int arity) {
    return kind(term) == Kind.FUNCTION && size(term) == arity && name(term) == name;
  }

  /** Compares in gringo's order of terms. */
  public int compare(int first, int second) {
    return first < INTERNED && second < INTERNED
        ? Integer.compare(first, second)
        : compareInterned(first, second);
  }

  /** Interning lets this descend into the first arguments that differ, with no stack. */
  private int compareInterned(int first, int second) {
    int left = first;
    int right = second;
    while (left != right) {
      Kind kind = kind(left);
      if (kind != kind(right)) {
        return kind.compareTo(kind(right));
      } else if (kind == Kind.NUMBER) {
        return Integer.compare(value(left), value(right));
      } else if (kind != Kind.FUNCTION) {
        return compareSpelled(left, right);
      } else if (word(left, 0) != word(right, 0)) {
        return Integer.compare(word(left, 0), word(right, 0));
      }
      int index = 1;
      while (word(left, index) == word(right, index)) {
        index++;
      }
      left = word(left, index);
      right = word(right, index);
    }
    return 0;
  }

  private int compareSpelled(int left, int right) {
    if (isNegated(left) != isNegated(right)) {
      return isNegated(left) ? 1 : -1;
    }
    int words = (Math.min(size(left), size(right)) + 3) / 4;
    for (int i = 1; i <= words; i++) {
      if (word(left, i) != word(right, i)) {
        return Integer.compareUnsigned(word(left, i), word(right, i));
      }
    }
    return size(left) - size(right);
  }
}
