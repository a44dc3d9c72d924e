package org.groundwork.server.language;

import java.util.List;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.format.Formatter;

/** Formats a stretch of a document with the editor's choice of indentation. */
final class Formatting {
  private static final int MAX_INDENT = 16;

  private Formatting() {}

  static List<TextEdit> edits(Snapshot snapshot, Range range, FormattingOptions options) {
    int width = Math.max(1, Math.min(options.getTabSize(), MAX_INDENT));
    String indent = options.isInsertSpaces() ? " ".repeat(width) : "\t";
    return Formatter.edits(snapshot.file(), indent, snapshot::checkpoint).stream()
        .filter(edit -> Ranges.overlap(edit.range(), range))
        .map(edit -> new TextEdit(Positions.range(edit.range()), edit.replacement()))
        .toList();
  }
}
