package org.groundwork.server.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.server.protocol.Markdown;

/** What a hover says about the predicate, constant or keyword under the cursor, as Markdown. */
final class Documentation {
  private Documentation() {}

  static Optional<String> at(ProgramIndex index, int offset) {
    Optional<Word> word = index.document().wordAt(offset);
    if (word.isEmpty()) {
      return Cursor.at(index.snapshot().file(), offset + 1)
          .flatMap(cursor -> cursor.behind().map(cursor::text))
          .flatMap(Keyword::named)
          .map(Keyword::markdown);
    } else if (word.get().symbol() instanceof Symbol.Predicate predicate) {
      return Optional.of(predicate(PredicateSummary.of(predicate, index)));
    } else if (word.get().symbol() instanceof Symbol.Constant) {
      return constant(word.get(), index);
    }
    return Optional.empty();
  }

  private static String predicate(PredicateSummary summary) {
    return paragraphs(
        Markdown.block(summary.label()),
        summary.markdown(),
        Markdown.code(summary.predicate().toString()) + " has " + summary.origin() + ".");
  }

  private static Optional<String> constant(Word word, ProgramIndex index) {
    List<Word> definitions = Navigation.definitionsOf(word, index);
    String text =
        paragraphs(
            definitions.isEmpty() ? "" : Markdown.block(definitions.get(0).statement().text()),
            index.description(word.symbol()).map(Description::markdown).orElse(""),
            index
                .configuredValue(new Symbol.Constant(word.symbol().name()))
                .map(value -> "`groundwork.json` sets it to " + Markdown.code(value) + ".")
                .orElse(""));
    return Optional.of(text).filter(markdown -> !markdown.isEmpty());
  }

  private static String paragraphs(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
  }
}
