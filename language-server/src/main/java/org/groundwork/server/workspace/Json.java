package org.groundwork.server.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;

/**
 * A JSON value that knows where it is written. Gson does the parsing.
 *
 * @param range all of a string or a number, and the opening bracket of anything larger
 * @param items those of an array
 * @param members those of an object
 */
@SuppressWarnings(
    "CheckReturnValue") // Gson only moves over a token, which is read from the source.
record Json(JsonElement value, Range range, List<Json> items, List<Member> members) {
  record Member(String key, Range keyRange, Json json) {}

  /** The text is not JSON. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    final transient Range range;

    Malformed(Range range, IOException cause) {
      super(cause);
      this.range = range;
    }
  }

  static Json parse(Source source) throws Malformed {
    Cursor cursor = new Cursor(source);
    try (JsonReader reader = new JsonReader(cursor)) {
      reader.setStrictness(Strictness.STRICT);
      Json json = read(reader, cursor);
      cursor.advance();
      reader.peek();
      return json;
    } catch (IOException malformed) {
      throw new Malformed(cursor.advance(), malformed);
    }
  }

  private static Json read(JsonReader reader, Cursor cursor) throws IOException {
    List<Json> items = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    switch (reader.peek()) {
      case BEGIN_ARRAY -> {
        reader.beginArray();
        Range range = cursor.advance();
        JsonArray array = new JsonArray();
        while (reader.hasNext()) {
          Json item = read(reader, cursor);
          items.add(item);
          array.add(item.value());
        }
        reader.endArray();
        cursor.advance();
        return new Json(array, range, items, members);
      }
      case BEGIN_OBJECT -> {
        reader.beginObject();
        Range range = cursor.advance();
        JsonObject object = new JsonObject();
        while (reader.hasNext()) {
          reader.nextName();
          Range key = cursor.advance();
          Member member = new Member(scalar(key).getAsString(), key, read(reader, cursor));
          members.add(member);
          object.add(member.key(), member.json().value());
        }
        reader.endObject();
        cursor.advance();
        return new Json(object, range, items, members);
      }
      case STRING, NUMBER -> reader.nextString();
      default -> reader.skipValue();
    }
    Range range = cursor.advance();
    return new Json(scalar(range), range, items, members);
  }

  private static JsonElement scalar(Range range) {
    return JsonParser.parseString(range.text());
  }

  /** Hands Gson one byte at a time, so that what it has taken tells where it is. */
  private static final class Cursor extends StringReader {
    private static final String BETWEEN_TOKENS = " \t\r\n,:";

    private final Source source;
    private int taken;
    private int tokenEnd;

    Cursor(Source source) {
      super(new String(source.bytes(), ISO_8859_1));
      this.source = source;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, Math.min(length, 1));
      taken += Math.max(count, 0);
      return count;
    }

    /** The token that Gson has taken since the last call. */
    Range advance() {
      byte[] bytes = source.bytes();
      int start = tokenEnd;
      while (start < taken && BETWEEN_TOKENS.indexOf(bytes[start]) >= 0) {
        start++;
      }
      // To see that a number or a keyword has ended, Gson takes the character after it.
      boolean lookedAhead =
          start < taken - 1
              && bytes[start] != '"'
              && (BETWEEN_TOKENS + "]}").indexOf(bytes[taken - 1]) >= 0;
      tokenEnd = lookedAhead ? taken - 1 : taken;
      return source.range(start, tokenEnd);
    }
  }
}
