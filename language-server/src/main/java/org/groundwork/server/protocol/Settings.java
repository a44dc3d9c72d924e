package org.groundwork.server.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.groundwork.server.workspace.Values;

/** The section {@code groundwork} of the client's settings. A wrong value counts as absent. */
public final class Settings {
  public static final String SECTION = "groundwork";

  static final Settings DEFAULTS = new Settings(Map.of());

  /** By dotted key, since clients differ in how much of a key they nest. */
  private final Map<String, JsonElement> values;

  private Settings(Map<String, JsonElement> values) {
    this.values = values;
  }

  /** These settings with those of {@code json}, which may be the section or hold it, on top. */
  Settings with(JsonElement json) {
    Map<String, JsonElement> merged = new HashMap<>(values);
    flatten("", json, merged);
    return new Settings(merged);
  }

  /** The severity of a code, or nothing if it is switched off. */
  public Optional<DiagnosticSeverity> severity(String code, DiagnosticSeverity usual) {
    JsonElement value = values.get("diagnostics.severity." + code);
    return switch (value != null && Values.isString(value) ? value.getAsString() : "") {
      case "off" -> Optional.empty();
      case "error" -> Optional.of(DiagnosticSeverity.Error);
      case "warning" -> Optional.of(DiagnosticSeverity.Warning);
      case "information", "info" -> Optional.of(DiagnosticSeverity.Information);
      case "hint" -> Optional.of(DiagnosticSeverity.Hint);
      default -> Optional.of(usual);
    };
  }

  public boolean previews() {
    return flag("preview.enabled", true);
  }

  public Duration previewTime() {
    return Duration.ofNanos((long) Math.ceil(positive("preview.timeLimit", 2) * 1e9));
  }

  public double previewMemoryShare() {
    return positive("preview.memoryShare", 0.25);
  }

  public boolean inlayHints() {
    return flag("inlayHints.enabled", true);
  }

  public boolean codeLenses() {
    return flag("codeLens.enabled", true);
  }

  /** Whether the client shows reports and split tables itself. */
  public boolean views() {
    return flag("views", false);
  }

  private boolean flag(String key, boolean usual) {
    JsonElement value = values.get(key);
    return (value instanceof JsonPrimitive given && given.isBoolean())
        ? given.getAsBoolean()
        : usual;
  }

  private double positive(String key, double usual) {
    JsonElement value = values.get(key);
    return (value != null && Values.isNumber(value) && value.getAsDouble() > 0)
        ? value.getAsDouble()
        : usual;
  }

  private static void flatten(String key, JsonElement json, Map<String, JsonElement> into) {
    if (json instanceof JsonObject object) {
      String prefix = key.isEmpty() ? "" : key + ".";
      object.asMap().forEach((inner, value) -> flatten(prefix + inner, value, into));
    } else if (json.isJsonPrimitive()) {
      into.put(key.startsWith(SECTION + ".") ? key.substring(SECTION.length() + 1) : key, json);
    }
  }
}
