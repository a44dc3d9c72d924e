package org.groundwork.server.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.groundwork.server.protocol.Settings;
import org.groundwork.server.workspace.Buffer;
import org.groundwork.server.workspace.Configuration;
import org.groundwork.server.workspace.Figures;
import org.groundwork.server.workspace.Program;
import org.groundwork.server.workspace.Texts;
import org.groundwork.server.workspace.View;
import org.groundwork.syntax.Diagnostic;

/**
 * All that the diagnostics of a workspace depend on. It is quick to take, and while it stays equal
 * there is nothing to publish.
 *
 * @param owners by the name of a file, the program whose diagnostics it shows
 * @param mistakes those of the configurations
 */
record Survey(
    Texts texts,
    Settings settings,
    Map<String, Program> owners,
    List<Optional<Figures>> measurements,
    List<Diagnostic> mistakes) {

  static Survey of(View view, Settings settings) {
    Map<String, Program> owners = new LinkedHashMap<>();
    Map<String, Configuration> configurations = new LinkedHashMap<>();
    for (Buffer buffer : view.texts().buffers()) {
      String name = buffer.source().name();
      view.source(name).ifPresent(source -> owners.put(name, view.programOf(source)));
      view.configuration(name).ifPresent(found -> configurations.put(found.source().name(), found));
    }
    List<Program> programs = owners.values().stream().distinct().toList();
    for (Program program : programs) {
      program.loaded().files().forEach(file -> owners.putIfAbsent(file.source().name(), program));
    }
    return new Survey(
        view.texts(),
        settings,
        owners,
        programs.stream().map(Program::measured).toList(),
        configurations.values().stream()
            .flatMap(each -> each.diagnostics(programs).stream())
            .toList());
  }

  List<Program> programs() {
    return owners.values().stream().distinct().toList();
  }

  /** The diagnostics by the name of their file. Every open document has an entry. */
  Map<String, List<Diagnostic>> collect(Function<Program, List<Diagnostic>> check) {
    Map<String, List<Diagnostic>> byFile = new LinkedHashMap<>();
    texts.buffers().forEach(buffer -> byFile.put(buffer.source().name(), new ArrayList<>()));
    List<Diagnostic> all = new ArrayList<>(mistakes);
    for (Program program : programs()) {
      check.apply(program).stream()
          .filter(each -> program.equals(owners.get(file(each))))
          .forEach(all::add);
    }
    all.forEach(each -> byFile.computeIfAbsent(file(each), name -> new ArrayList<>()).add(each));
    return byFile;
  }

  private static String file(Diagnostic diagnostic) {
    return diagnostic.range().source().name();
  }
}
