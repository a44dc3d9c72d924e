package org.groundwork.server.ground;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.groundwork.api.Format;
import org.groundwork.api.Level;
import org.groundwork.api.Options;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.workspace.Values;
import org.jspecify.annotations.Nullable;

/** The argument of a command. A wrong member is the error {@code InvalidParams}. */
final class Arguments {
  private static final int USUAL_LIMIT = 1000;

  private final JsonObject json;

  Arguments(@Nullable List<Object> given) {
    if (given == null || given.isEmpty() || !(given.get(0) instanceof JsonObject object)) {
      throw invalid("the command needs one argument: an object with the uri of a file");
    }
    json = object;
  }

  static ResponseErrorException invalid(String message) {
    return Requests.error(ResponseErrorCode.InvalidParams, message);
  }

  String string(String key) {
    return optionalString(key).orElseThrow(() -> invalid(key + " is missing"));
  }

  Optional<String> optionalString(String key) {
    return read(key, value -> Values.string(key, value));
  }

  Position position() {
    return read(
            "position",
            value -> {
              JsonObject object = value.isJsonObject() ? value.getAsJsonObject() : new JsonObject();
              return new Position(
                  integer("position.line", object.get("line"), 0, Integer.MAX_VALUE),
                  integer("position.character", object.get("character"), 0, Integer.MAX_VALUE));
            })
        .orElseThrow(() -> invalid("position is missing"));
  }

  int limit() {
    return positive("limit", Integer.MAX_VALUE - 1).orElse(USUAL_LIMIT);
  }

  Optional<Integer> splits() {
    return positive("splits", Integer.MAX_VALUE);
  }

  /** The options that the argument gives, other than constants. */
  Options.Builder options() {
    Options.Builder options = Options.builder();
    positive("threads", Options.MAX_THREADS).ifPresent(options::threads);
    splits().ifPresent(options::splits);
    read("levels", Arguments::levels).ifPresent(options::levels);
    optionalString("format")
        .map(name -> named("format", name, Format.values()))
        .ifPresent(options::format);
    return options;
  }

  Map<String, String> constants() {
    return read("constants", Arguments::constants).orElse(Map.of());
  }

  private Optional<Integer> positive(String key, int most) {
    return read(key, value -> integer(key, value, 1, most));
  }

  private <T> Optional<T> read(String key, Function<JsonElement, T> reader) {
    try {
      return Optional.ofNullable(json.get(key)).filter(value -> !value.isJsonNull()).map(reader);
    } catch (IllegalArgumentException wrong) {
      throw invalid(String.valueOf(wrong.getMessage()));
    }
  }

  private static int integer(String key, @Nullable JsonElement value, int least, int most) {
    double number = value != null && Values.isNumber(value) ? value.getAsDouble() : Double.NaN;
    if (!(number >= least && number <= most && number == Math.rint(number))) {
      throw invalid(key + " must be a whole number from " + least + " to " + most);
    }
    return (int) number;
  }

  private static Set<Level> levels(JsonElement value) {
    Set<Level> levels = EnumSet.noneOf(Level.class);
    // Lua has one empty table for lists and objects.
    List<String> lists =
        value.equals(new JsonObject()) ? List.of() : Values.strings("levels", value);
    for (String list : lists) {
      if (!list.equals("none")) {
        for (String name : list.split(",", -1)) {
          levels.add(named("levels", name.strip(), Level.values()));
        }
      }
    }
    return levels;
  }

  private static Map<String, String> constants(JsonElement value) {
    Map<String, String> constants = new LinkedHashMap<>();
    Values.constants(value)
        .asMap()
        .forEach((name, term) -> constants.put(name, Values.term(name, term)));
    return constants;
  }

  private static <T extends Enum<T>> T named(String key, String name, T[] choices) {
    List<String> names =
        Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(name)) {
      throw invalid(key + " cannot be \"" + name + "\": choose from " + String.join(", ", names));
    }
    return choices[names.indexOf(name)];
  }
}
