package org.groundwork.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import org.groundwork.syntax.Source.Encoding;

/** Works out how a file was saved, and turns it into UTF-8. */
final class Decoder {
  /** How many bytes are looked at to tell text from other data. */
  private static final int SAMPLE = 4096;

  private Decoder() {}

  static Source decode(String name, byte[] raw) {
    if (startsWith(raw, 0xFF, 0xFE, 0, 0) || startsWith(raw, 0, 0, 0xFE, 0xFF)) {
      return checked(name, recode(raw, 0, Charset.forName("UTF-32")), Encoding.UTF_32);
    }
    if (startsWith(raw, 0xFF, 0xFE) || startsWith(raw, 0xFE, 0xFF)) {
      Charset order = raw[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE;
      return checked(name, recode(raw, 2, order), Encoding.UTF_16);
    }
    boolean evenZeros = mostlyZero(raw, 0);
    if (evenZeros != mostlyZero(raw, 1) && raw.length % 2 == 0) {
      return checked(name, recode(raw, 0, evenZeros ? UTF_16BE : UTF_16LE), Encoding.UTF_16);
    }
    int start = startsWith(raw, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    if (isBinary(raw) || isUtf8(raw)) {
      byte[] text = start == 0 ? raw : Arrays.copyOfRange(raw, start, raw.length);
      return checked(name, text, Encoding.UTF_8);
    }
    byte[] text = recode(raw, start, Charset.forName("windows-1252"));
    return new Source(name, text, Encoding.WINDOWS_1252);
  }

  private static Source checked(String name, byte[] text, Encoding encoding) {
    return isBinary(text)
        ? new Source(name, new byte[0], Encoding.BINARY)
        : new Source(name, text, encoding);
  }

  private static byte[] recode(byte[] raw, int start, Charset charset) {
    return new String(raw, start, raw.length - start, charset).getBytes(UTF_8);
  }

  private static boolean startsWith(byte[] raw, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == raw.length || raw[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** In UTF-16, every other byte of an ASCII text is zero. */
  private static boolean mostlyZero(byte[] raw, int first) {
    int size = Math.min(raw.length, SAMPLE);
    int zeros = 0;
    for (int at = first; at < size; at += 2) {
      zeros += raw[at] == 0 ? 1 : 0;
    }
    return zeros * 4 > size;
  }

  /** Text has no zero byte and few other control characters. */
  private static boolean isBinary(byte[] bytes) {
    int size = Math.min(bytes.length, SAMPLE);
    int controls = 0;
    for (int at = 0; at < size; at++) {
      byte next = bytes[at];
      if (next == 0) {
        return true;
      }
      controls += next > 0 && next < ' ' && (next < '\t' || next > '\r') ? 1 : 0;
    }
    return controls > 2 + size / 32;
  }

  /** The library's decoder checks ASCII many bytes at a time, even in a cold JVM. */
  private static boolean isUtf8(byte[] raw) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(raw);
    CharBuffer discarded = CharBuffer.allocate(1024);
    CoderResult result;
    do {
      result = decoder.decode(input, discarded.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
