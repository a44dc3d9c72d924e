package org.groundwork.server.language;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.workspace.Names;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;

/** Completes the path of an {@code #include} from the folder of the including file. */
final class IncludedFiles {
  private static final int MAX_FILES = 1000;

  private IncludedFiles() {}

  /** The files and folders that can follow, for a cursor that is in a string. */
  static List<CompletionItem> at(Cursor cursor) {
    Optional<Path> file = Names.path(cursor.source().name());
    if (file.isEmpty()
        || cursor.tokens().size() < 2
        || !cursor.tokens().get(0).is(AspParser.INCLUDE)) {
      return List.of();
    }
    int start = Math.min(cursor.tokens().get(1).start() + 1, cursor.offset());
    String typed = cursor.source().text(start, cursor.offset());
    if (typed.contains("\"")) {
      return List.of();
    }

    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    Range name =
        cursor
            .source()
            .range(start + folder.getBytes(StandardCharsets.UTF_8).length, cursor.offset());
    try (Stream<Path> entries =
        Files.list(file.get().resolveSibling(folder.isEmpty() ? "." : folder).normalize())) {
      return entries
          .filter(entry -> !entry.equals(file.get()) && isOffered(entry))
          .limit(MAX_FILES)
          .sorted()
          .map(entry -> item(entry, name))
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
      return List.of();
    }
  }

  private static boolean isOffered(Path entry) {
    String name = entry.getFileName().toString();
    return !name.startsWith(".")
        && (name.endsWith(".lp") || name.endsWith(".asp") || Files.isDirectory(entry));
  }

  private static CompletionItem item(Path entry, Range replaced) {
    boolean folder = Files.isDirectory(entry);
    CompletionItem item = new CompletionItem(entry.getFileName() + (folder ? "/" : ""));
    item.setKind(folder ? CompletionItemKind.Folder : CompletionItemKind.File);
    String text = item.getLabel().replace("\\", "\\\\").replace("\"", "\\\"");
    item.setTextEdit(Either.forLeft(new TextEdit(Positions.range(replaced), text)));
    return item;
  }
}
