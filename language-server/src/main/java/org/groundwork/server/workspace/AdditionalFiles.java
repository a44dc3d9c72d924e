package org.groundwork.server.workspace;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundwork.syntax.Source;

/**
 * The files that other ASP extensions are told to add to a program. Their settings are not ours to
 * criticise, so whatever cannot be understood or found is passed over.
 */
final class AdditionalFiles {
  private static final String KEY = "additionalFiles";

  private AdditionalFiles() {}

  static List<String> of(String name, Texts texts) {
    return texts
        .above(name, "aspls.clingo.json", "config.json")
        .flatMap(settings -> read(settings).stream())
        .findFirst()
        .orElse(List.of())
        .stream()
        .filter(texts::exists)
        .toList();
  }

  private static Optional<List<String>> read(Source settings) {
    try {
      JsonElement root = JsonParser.parseString(settings.text());
      if (!root.isJsonObject() || !root.getAsJsonObject().has(KEY)) {
        return Optional.empty();
      }
      List<String> files = new ArrayList<>();
      for (String file : Values.strings(KEY, root.getAsJsonObject().get(KEY))) {
        files.addAll(matches(Path.of(settings.name()), file));
      }
      return Optional.of(files);
    } catch (JsonParseException | IllegalArgumentException notUnderstood) {
      return Optional.empty();
    }
  }

  /** The last part of a path may be a pattern such as {@code *.lp}. */
  private static List<String> matches(Path settings, String file) {
    int lastPart = file.lastIndexOf('/') + 1;
    if (file.indexOf('*', lastPart) < 0) {
      return List.of(settings.resolveSibling(file).normalize().toString());
    }
    Path folder = settings.resolveSibling(file.substring(0, lastPart)).normalize();
    List<String> found = new ArrayList<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, file.substring(lastPart))) {
      paths.forEach(path -> found.add(path.toString()));
    } catch (IOException noFolder) {
      return List.of();
    }
    return found.stream().sorted().toList();
  }
}
