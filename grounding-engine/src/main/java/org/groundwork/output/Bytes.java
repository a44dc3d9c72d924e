package org.groundwork.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.groundwork.store.Stop;

/** A growing buffer of output. */
final class Bytes {
  /** The most bytes that {@link #digits} writes, or overwrites. */
  static final int NUMBER_ROOM = 12;

  /** The three digits of each number below 1000, the first in the lowest byte. */
  private static final int[] TRIPLES = new int[1000];

  static {
    for (int i = 0; i < TRIPLES.length; i++) {
      TRIPLES[i] = ('0' + i / 100) | (('0' + i / 10 % 10) << 8) | (('0' + i % 10) << 16);
    }
  }

  byte[] array;
  int size;

  Bytes(byte[] array) {
    this.array = array;
  }

  void reserve(int more) {
    if (more > array.length - size) {
      grow(more);
    }
  }

  private void grow(int more) {
    long needed = (long) size + more;
    if (needed > 1 << 30) {
      throw Stop.limit("one ground statement takes more than 1 GB");
    }
    array = Arrays.copyOf(array, (int) Math.min(2 * needed, 1 << 30));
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

  Bytes number(int value) {
    reserve(NUMBER_ROOM);
    size = digits(value, array, size);
    return this;
  }

  /** A space and a number. */
  Bytes field(int value) {
    reserve(1 + NUMBER_ROOM);
    array[size] = ' ';
    size = digits(value, array, size + 1);
    return this;
  }

  /** Writes a number at a place where there is room. Returns the place after it. */
  static int digits(int value, byte[] target, int start) {
    if (value < 0) {
      return negative(value, target, start);
    } else if (value < 1000) {
      return leading(value, target, start);
    } else if (value < 1_000_000) {
      return triple(value % 1000, target, leading(value / 1000, target, start));
    }
    int millions = value / 1_000_000;
    int at =
        millions < 1000
            ? leading(millions, target, start)
            : triple(millions % 1000, target, leading(millions / 1000, target, start));
    return triple(value % 1000, target, triple(value / 1000 % 1000, target, at));
  }

  private static int negative(int value, byte[] target, int start) {
    target[start] = '-';
    if (value > -10) {
      return leading(-value, target, start + 1);
    }
    int at = digits(-(value / 10), target, start + 1);
    target[at] = (byte) ('0' - value % 10);
    return at + 1;
  }

  private static int leading(int value, byte[] target, int start) {
    int zeros = ((value - 10) >>> 31) + ((value - 100) >>> 31);
    unpack(TRIPLES[value] >>> (zeros * Byte.SIZE), target, start);
    return start + 3 - zeros;
  }

  private static int triple(int value, byte[] target, int start) {
    unpack(TRIPLES[value], target, start);
    return start + 3;
  }

  private static void unpack(int digits, byte[] target, int start) {
    target[start] = (byte) digits;
    target[start + 1] = (byte) (digits >> 8);
    target[start + 2] = (byte) (digits >> 16);
  }
}
