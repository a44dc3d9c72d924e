package org.groundwork.server.ground;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.server.workspace.Definition;
import org.groundwork.server.workspace.Workspace;

/** The commands that list the programs of a file, and pick the active one. */
final class ProgramChoice {
  private final Workspace workspace;
  private final Runnable onChange;

  ProgramChoice(Workspace workspace, Runnable onChange) {
    this.workspace = workspace;
    this.onChange = onChange;
  }

  JsonObject list(Call call) {
    return json(definitions(call.snapshot()), call.snapshot().program().definition().name());
  }

  JsonObject select(Call call) {
    String name = call.arguments().string("name");
    List<Definition> definitions = definitions(call.snapshot());
    for (Definition definition : definitions) {
      if (definition.name().equals(name)) {
        workspace.select(definition);
        onChange.run();
        return json(definitions, name);
      }
    }
    String names = definitions.stream().map(Definition::name).collect(joining(", "));
    throw Arguments.invalid("this file has no program " + name + ": choose from " + names);
  }

  private static List<Definition> definitions(Snapshot snapshot) {
    return snapshot.view().definitionsWith(snapshot.source());
  }

  private static JsonObject json(List<Definition> definitions, String active) {
    JsonArray programs = new JsonArray();
    for (Definition definition : definitions) {
      JsonArray files = new JsonArray();
      definition.files().forEach(files::add);
      JsonObject program = new JsonObject();
      program.addProperty("name", definition.name());
      program.add("files", files);
      programs.add(program);
    }
    JsonObject json = new JsonObject();
    json.add("programs", programs);
    json.addProperty("active", active);
    return json;
  }
}
