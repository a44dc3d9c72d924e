package org.groundwork.server.workspace;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;

/** A {@code groundwork.json}: the programs that could be read from it, and its mistakes. */
public final class Configuration {
  static final String FILE = "groundwork.json";

  private static final String CODE = "configuration";
  private static final String EXAMPLE =
      "The form is {\"programs\": [{\"name\": \"small\", \"files\": [\"enc.lp\", \"small.lp\"]}]}.";

  private final Source source;
  private final Texts texts;
  private final Path directory;
  private final Map<Definition, Range> entries = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Configuration(Source source, Texts texts, Path directory) {
    this.source = source;
    this.texts = texts;
    this.directory = directory;
    try {
      readRoot(Json.parse(source));
    } catch (Json.Malformed malformed) {
      diagnostics.add(
          error(malformed.range, "this is not valid JSON, so no program is read from this file")
              .withHelp(
                  "JSON has double quotes, commas between items but not after the last, and no"
                      + " comments."));
    }
  }

  public Source source() {
    return source;
  }

  public List<Definition> definitions() {
    return List.copyOf(entries.keySet());
  }

  /**
   * The mistakes in this file, with those that only showed when {@code programs} were loaded, such
   * as an unknown part.
   */
  public List<Diagnostic> diagnostics(List<Program> programs) {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    for (Program program : programs) {
      Range entry = entries.get(program.definition());
      for (Diagnostic each : program.loaded().diagnostics()) {
        Source place = each.range().source();
        boolean inSettings =
            program.file(place).isEmpty() && !program.definition().files().contains(place.name());
        if (entry != null && inSettings) {
          all.add(
              error(entry, "in the constants or parts of this program: " + each.message())
                  .withSeverity(each.severity()));
        }
      }
    }
    return all;
  }

  private void readRoot(Json root) {
    if (!root.value().isJsonObject() || !root.value().getAsJsonObject().has("programs")) {
      diagnostics.add(error(root.range(), "\"programs\" is missing").withHelp(EXAMPLE));
    }
    for (Json.Member member : root.members()) {
      if (!member.key().equals("programs")) {
        unknown(member, "programs");
      } else if (member.json().value().isJsonArray()) {
        member.json().items().forEach(this::readEntry);
      } else {
        diagnostics.add(error(member.json().range(), "programs must be a list").withHelp(EXAMPLE));
      }
    }
  }

  private void readEntry(Json entry) {
    String name = "";
    Range place = entry.range();
    List<String> files = new ArrayList<>();
    Map<String, String> constants = new LinkedHashMap<>();
    List<String> parts = List.of();
    for (Json.Member member : entry.members()) {
      Json json = member.json();
      try {
        switch (member.key()) {
          case "name" -> {
            name = Values.string("name", json.value());
            place = json.range();
          }
          case "files" -> files = readFiles(json);
          case "constants" -> constants = readConstants(json);
          case "parts" -> parts = Values.strings("parts", json.value());
          default -> unknown(member, "name, files, constants and parts");
        }
      } catch (IllegalArgumentException wrong) {
        report(json, wrong);
      }
    }
    if (files.isEmpty()) {
      diagnostics.add(error(place, "this program needs a list of \"files\"").withHelp(EXAMPLE));
      return;
    }
    if (name.isEmpty()) {
      name = files.stream().map(Names::brief).collect(joining(" "));
    }
    add(
        new Definition(
            name, files, constants, parts.isEmpty() ? Definition.BASE : parts, directory),
        place);
  }

  private void add(Definition definition, Range place) {
    if (entries.keySet().stream().anyMatch(other -> other.name().equals(definition.name()))) {
      diagnostics.add(
          error(place, "another program is already called " + definition.name())
              .withHelp("Give this one a \"name\" of its own."));
    } else {
      entries.put(definition, place);
    }
  }

  private List<String> readFiles(Json list) {
    List<String> files = new ArrayList<>();
    for (Json item : list.items()) {
      try {
        String written = Values.string("a file", item.value());
        String file = Path.of(source.name()).resolveSibling(written).normalize().toString();
        files.add(file);
        if (!texts.exists(file)) {
          diagnostics.add(
              error(item.range(), "there is no file " + written)
                  .withHelp("A path starts at the folder of " + FILE + "."));
        }
      } catch (IllegalArgumentException wrong) {
        report(item, wrong);
      }
    }
    return files;
  }

  private Map<String, String> readConstants(Json object) {
    Values.constants(object.value());
    Map<String, String> constants = new LinkedHashMap<>();
    for (Json.Member member : object.members()) {
      try {
        constants.put(member.key(), Values.term(member.key(), member.json().value()));
      } catch (IllegalArgumentException wrong) {
        report(member.json(), wrong);
      }
    }
    return constants;
  }

  private void unknown(Json.Member member, String known) {
    if (!member.key().equals("$schema")) {
      diagnostics.add(
          error(member.keyRange(), "unknown key " + member.keyRange().text())
              .withSeverity(Severity.WARNING)
              .withHelp("Known here: " + known + "."));
    }
  }

  private void report(Json json, IllegalArgumentException wrong) {
    diagnostics.add(error(json.range(), String.valueOf(wrong.getMessage())));
  }

  private static Diagnostic error(Range range, String message) {
    return new Diagnostic(Severity.ERROR, CODE, range, message);
  }
}
