package org.groundwork.server.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.server.workspace.Buffer;
import org.groundwork.server.workspace.Definition;
import org.groundwork.server.workspace.Program;
import org.groundwork.server.workspace.View;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;

/**
 * Finds the programs in which a symbol has to keep one name. Renaming it in one instance renames it
 * in the encoding, and so in every other instance of that encoding.
 */
final class Reach {
  private Reach() {}

  static List<Program> of(Symbol symbol, Snapshot snapshot, Indexes indexes) {
    Map<Definition, Program> found = new LinkedHashMap<>();
    Set<Source> seen = new HashSet<>(Set.of(snapshot.source()));
    Deque<Source> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Program program : programsWith(pending.remove(), snapshot.view())) {
        found.putIfAbsent(program.definition(), program);
        for (ParsedFile file : program.loaded().files()) {
          if (seen.add(file.source())
              && !indexes.of(file, snapshot::checkpoint).words(symbol).isEmpty()) {
            pending.add(file.source());
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The file's own programs, and those of all the open documents that include it. */
  private static List<Program> programsWith(Source source, View view) {
    List<Program> programs = new ArrayList<>(view.programsWith(source));
    for (Buffer buffer : view.texts().buffers()) {
      view.source(buffer.source().name())
          .map(view::programOf)
          .filter(program -> program.file(source).isPresent())
          .ifPresent(programs::add);
    }
    return programs;
  }
}
