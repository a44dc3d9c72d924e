package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.groundwork.load.LoadedProgram;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.tree.ParsedFile;

/** Searches the names that the programs of the open documents define. */
final class SymbolSearch {
  private static final int MAX_RESULTS = 1000;

  private SymbolSearch() {}

  /** The names that hold the letters of the query in order, the shortest first. */
  static List<WorkspaceSymbol> find(String query, List<Snapshot> documents, Indexes indexes) {
    Set<String> searched = new HashSet<>();
    List<WorkspaceSymbol> found = new ArrayList<>();
    for (Snapshot document : documents) {
      for (LoadedProgram program : document.allPrograms()) {
        for (ParsedFile file : program.files()) {
          if (searched.add(file.source().name())) {
            Outline.of(file, indexes.of(file, document::checkpoint)).stream()
                .filter(entry -> entry.isNamed() && matches(query, entry.name()))
                .forEach(entry -> found.add(entry.located(document)));
          }
        }
      }
    }
    found.sort(Comparator.comparingInt(symbol -> symbol.getName().length()));
    return found.subList(0, Math.min(found.size(), MAX_RESULTS));
  }

  private static boolean matches(String query, String name) {
    String letters = query.toLowerCase(Locale.ROOT);
    String text = name.toLowerCase(Locale.ROOT);
    int matched = 0;
    for (int i = 0; i < text.length() && matched < letters.length(); i++) {
      matched += text.charAt(i) == letters.charAt(matched) ? 1 : 0;
    }
    return matched == letters.length();
  }
}
