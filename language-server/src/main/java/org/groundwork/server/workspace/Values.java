package org.groundwork.server.workspace;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.ParsedTerm;
import org.groundwork.syntax.parse.Parser;

/**
 * Reads the JSON values that {@code groundwork.json} and the commands have in common. A wrong one
 * throws {@link IllegalArgumentException}, with a message for the user.
 */
public final class Values {
  private Values() {}

  public static boolean isString(JsonElement json) {
    return json.isJsonPrimitive() && json.getAsJsonPrimitive().isString();
  }

  public static boolean isNumber(JsonElement json) {
    return json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber();
  }

  public static String string(String key, JsonElement json) {
    if (!isString(json) || json.getAsString().isBlank()) {
      throw new IllegalArgumentException(key + " must be a string that is not empty");
    }
    return json.getAsString();
  }

  /** A list of strings, or a single one. */
  public static List<String> strings(String key, JsonElement json) {
    List<JsonElement> items = json.isJsonArray() ? json.getAsJsonArray().asList() : List.of(json);
    if (!items.stream().allMatch(Values::isString)) {
      throw new IllegalArgumentException(key + " must be a list of strings");
    }
    return items.stream().map(JsonElement::getAsString).toList();
  }

  /** An object from names to terms. Lua sends an empty one as a list. */
  public static JsonObject constants(JsonElement json) {
    if (json.equals(new JsonArray())) {
      return new JsonObject();
    }
    if (!json.isJsonObject()) {
      throw new IllegalArgumentException("constants must be an object, such as {\"n\": 8}");
    }
    return json.getAsJsonObject();
  }

  /** The text of a constant's value. */
  public static String term(String constant, JsonElement json) {
    if (!isString(json) && !isNumber(json)) {
      throw new IllegalArgumentException(
          "the value of " + constant + " must be an integer, or a term in a string");
    }
    // Some clients have one type of number, and send 8 as 8.0.
    String text =
        isNumber(json) ? json.getAsString().replaceFirst("\\.0$", "") : json.getAsString();
    ParsedTerm parsed = Parser.parseTerm(Source.of(constant, text));
    if (parsed.term() == null) {
      String cause = parsed.diagnostics().get(0).message();
      throw new IllegalArgumentException("the value of " + constant + " is no term: " + cause);
    }
    return text;
  }
}
