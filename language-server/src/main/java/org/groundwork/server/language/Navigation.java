package org.groundwork.server.language;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;

/** Leads from a word to its definitions and its other occurrences. */
final class Navigation {
  /** No one reads a longer list of one file's facts, and it would stall the editor. */
  private static final int MAX_FACTS = 1000;

  /** Up to this many facts of a predicate, each is a definition; beyond, the first in each file. */
  private static final int FEW_FACTS = 10;

  private Navigation() {}

  static List<Location> definitions(ProgramIndex index, int offset) {
    Snapshot snapshot = index.snapshot();
    Optional<Word> word = index.document().wordAt(offset);
    if (word.isPresent()) {
      return locations(definitionsOf(word.get(), index), snapshot);
    }
    return snapshot.loaded().includes().entrySet().stream()
        .filter(include -> include.getKey().source().equals(snapshot.source()))
        .filter(include -> include.getKey().touches(offset))
        .map(include -> snapshot.location(include.getValue().range(0, 0)))
        .toList();
  }

  /** For a constant, a parameter of the part that it stands in hides all other definitions. */
  static List<Word> definitionsOf(Word word, ProgramIndex index) {
    Symbol symbol = word.symbol();
    if (symbol instanceof Symbol.Predicate) {
      return index.factCount(symbol) > FEW_FACTS
          ? index.definitions(symbol)
          : index.occurrences(symbol, FEW_FACTS).stream().filter(Word::defines).toList();
    }
    List<Word> all = index.definitions(symbol);
    Optional<Range> part = partAt(index.snapshot().file(), word.range().start());
    List<Word> parameters =
        all.stream().filter(each -> part.equals(Optional.of(each.statement()))).toList();
    List<Word> values = all.stream().filter(each -> each.role() == Word.Role.DEFINITION).toList();
    return !parameters.isEmpty() ? parameters : !values.isEmpty() ? values : all;
  }

  private static Optional<Range> partAt(ParsedFile file, int offset) {
    List<Range> parts =
        file.statements().stream()
            .filter(Statement.Part.class::isInstance)
            .map(Statement::range)
            .toList();
    return Ranges.lastUpTo(parts, part -> part, offset);
  }

  static List<Location> references(ProgramIndex index, int offset, boolean withDefinitions) {
    List<Word> words =
        index.document().wordAt(offset).stream()
            .flatMap(word -> index.occurrences(word.symbol(), MAX_FACTS).stream())
            .filter(word -> withDefinitions || !word.defines())
            .toList();
    return locations(words, index.snapshot());
  }

  static List<DocumentHighlight> highlights(ProgramIndex index, int offset) {
    FileIndex file = index.document();
    Runnable checkpoint = index.snapshot()::checkpoint;
    return file.wordAt(offset).stream()
        .flatMap(word -> file.occurrences(word.symbol(), offset, MAX_FACTS, checkpoint).stream())
        .map(
            word ->
                new DocumentHighlight(
                    Positions.range(word.range()),
                    word.defines() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }

  private static List<Location> locations(List<Word> words, Snapshot snapshot) {
    return words.stream().map(word -> snapshot.location(word.range())).toList();
  }
}
