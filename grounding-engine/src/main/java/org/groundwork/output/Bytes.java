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

  private static final int EIGHT_DIGITS = 100_000_000;
  private static final long ZEROS = 0x3030303030303030L;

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
    int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
    putWord((digits | ZEROS) >>> (leadingZeros * Byte.SIZE), Long.BYTES - leadingZeros);
  }

  /**
   * The eight digits of a number, one in each byte. It is cut into halves, quarters and eighths,
   * and one multiplication divides all the pieces at once: 10486 / 2^20 is a hundredth and 103 /
   * 2^10 a tenth, closely enough for pieces of that size.
   */
  private static long digits(int value) {
    long high = (value * 109_951_163L) >>> 40;
    long halves = high | ((value - high * 10_000) << 32);
    long hundreds = ((halves * 10_486) >>> 20) & 0x0000007F0000007FL;
    long quarters = hundreds | ((halves - hundreds * 100) << 16);
    long tens = ((quarters * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | ((quarters - tens * 10) << 8);
  }
}
