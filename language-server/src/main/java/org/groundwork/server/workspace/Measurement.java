package org.groundwork.server.workspace;

import java.util.Arrays;
import java.util.List;
import org.groundwork.api.Report;
import org.groundwork.load.LoadedProgram;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;

/**
 * What a grounding found out. It holds for any program with the same texts, so it outlives a save
 * and comes back with an undo.
 *
 * @param diagnostics those that only a grounding can give, and the remarks on its cost
 */
record Measurement(
    List<Source> sources, Report report, Figures figures, List<Diagnostic> diagnostics) {
  static List<Source> sources(LoadedProgram program) {
    return program.files().stream().map(ParsedFile::source).toList();
  }

  boolean describes(LoadedProgram program) {
    List<Source> others = sources(program);
    if (others.size() != sources.size()) {
      return false;
    }
    for (int i = 0; i < others.size(); i++) {
      Source source = sources.get(i);
      Source other = others.get(i);
      if (!source.name().equals(other.name()) || !Arrays.equals(source.bytes(), other.bytes())) {
        return false;
      }
    }
    return true;
  }
}
