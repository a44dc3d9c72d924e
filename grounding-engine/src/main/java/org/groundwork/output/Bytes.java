package org.groundwork.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.groundwork.store.Budget;
import org.groundwork.store.Stop;

/** A growing buffer of output. */
final class Bytes {
  /** The most bytes that a space and a number take, or overwrite. */
  private static final int FIELD_ROOM = 16;

  private static final int SEVEN_DIGITS = 10_000_000;
  private static final int EIGHT_DIGITS = 100_000_000;
  private static final long LAST_DIGIT = 1L << 56;
  private static final long ZEROS = 0x3030303030303030L;

  /** The four digits of each number below 10,000, one in each byte. */
  private static final int[] QUARTETS = new int[10_000];

  static {
    for (int i = 1; i < QUARTETS.length; i++) {
      QUARTETS[i] = (QUARTETS[i / 10] >>> Byte.SIZE) | ((i % 10) << 24);
    }
  }

  private final Budget budget;
  private byte[] array;

  /** The same array, for writing eight bytes at once. */
  private ByteBuffer words;

  int size;

  Bytes(Budget budget) {
    this(new byte[64], budget);
  }

  Bytes(byte[] array, Budget budget) {
    this.budget = budget;
    this.array = array;
    words = wordsOf(array);
  }

  private static ByteBuffer wordsOf(byte[] array) {
    return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
  }

  byte[] array() {
    return array;
  }

  /** Goes on in another array, from its start. */
  void restart(byte[] fresh) {
    array = fresh;
    words = wordsOf(fresh);
    size = 0;
  }

  void reserve(long more) {
    if (more > array.length - size) {
      grow(size + more);
    }
  }

  private void grow(long needed) {
    if (needed > 1 << 30) {
      throw Stop.limit("one ground statement takes more than 1 GB");
    }
    budget.ensureRoom(3 * needed);
    array = Arrays.copyOf(array, (int) Math.min(2 * needed, 1 << 30));
    words = wordsOf(array);
  }

  Bytes put(char ascii) {
    reserve(1);
    array[size++] = (byte) ascii;
    return this;
  }

  Bytes put(String text) {
    reserve(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        byte[] rest = text.substring(i).getBytes(StandardCharsets.UTF_8);
        return put(rest, 0, rest.length);
      }
      array[size++] = (byte) text.charAt(i);
    }
    return this;
  }

  Bytes put(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, array, size, to - from);
    size += to - from;
    return this;
  }

  /** Up to eight bytes, the first of which is the lowest. There must be room for eight. */
  void putWord(long word, int length) {
    words.putLong(size, word);
    size += length;
  }

  /** The word of up to eight ASCII characters. */
  static long word(String text) {
    long word = 0;
    for (int i = text.length() - 1; i >= 0; i--) {
      word = (word << Byte.SIZE) | text.charAt(i);
    }
    return word;
  }

  Bytes number(int value) {
    reserve(FIELD_ROOM);
    signed(value);
    return this;
  }

  /** A space and a number. */
  Bytes field(int value) {
    reserve(FIELD_ROOM);
    array[size++] = ' ';
    signed(value);
    return this;
  }

  /**
   * A count and so many numbers as fields, in one tight loop, since most of the output is that. If
   * one has more than seven digits, it writes nothing and returns false.
   */
  boolean shortFields(int[] values, int count) {
    reserve((count + 2L) * (Long.BYTES + 1));
    int at = size;
    int value = count;
    for (int next = 0; value > -SEVEN_DIGITS && value < SEVEN_DIGITS; value = values[next++]) {
      // One leading zero is kept, and turned into the space or the minus.
      long lead = '0' ^ ' ';
      if (value < 0) {
        array[at++] = ' ';
        lead = '0' ^ '-';
      }
      long digits = digits(Math.abs(value));
      int dropped = (Long.numberOfTrailingZeros(digits | LAST_DIGIT) >>> 3) - 1;
      words.putLong(at, ((digits | ZEROS) >>> (dropped * Byte.SIZE)) ^ lead);
      at += Long.BYTES - dropped;
      if (next == count) {
        size = at;
        return true;
      }
    }
    return false;
  }

  private void signed(int value) {
    array[size] = '-';
    size += value >>> 31;
    int magnitude = Math.abs(value);
    if (magnitude >= 0 && magnitude < EIGHT_DIGITS) {
      unsigned(magnitude);
    } else {
      large(Math.abs((long) value));
    }
  }

  private void large(long value) {
    unsigned((int) (value / EIGHT_DIGITS));
    putWord(digits((int) (value % EIGHT_DIGITS)) | ZEROS, Long.BYTES);
  }

  private void unsigned(int value) {
    long digits = digits(value);
    int leadingZeros = Long.numberOfTrailingZeros(digits | LAST_DIGIT) >>> 3;
    putWord((digits | ZEROS) >>> (leadingZeros * Byte.SIZE), Long.BYTES - leadingZeros);
  }

  /** The eight digits of a number, one in each byte. */
  private static long digits(int value) {
    int high = value / 10_000;
    return QUARTETS[high] | ((long) QUARTETS[value - high * 10_000] << Integer.SIZE);
  }
}
