package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.server.workspace.Program;
import org.groundwork.syntax.tree.ParsedFile;

/** The words of a document and of the other files of its program. The document comes first. */
final class ProgramIndex {
  private final Snapshot snapshot;
  private final List<Program> programs;
  private final List<FileIndex> files;

  ProgramIndex(Snapshot snapshot, List<Program> programs, Indexes indexes) {
    this.snapshot = snapshot;
    this.programs = programs;
    Map<String, ParsedFile> byName = new LinkedHashMap<>();
    byName.put(snapshot.source().name(), snapshot.file());
    for (Program program : programs) {
      program.loaded().files().forEach(file -> byName.putIfAbsent(file.source().name(), file));
    }
    files = byName.values().stream().map(file -> indexes.of(file, snapshot::checkpoint)).toList();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  FileIndex document() {
    return files.get(0);
  }

  List<FileIndex> files() {
    return files;
  }

  /** Every predicate that is written or documented. */
  Set<Symbol.Predicate> predicates() {
    Set<Symbol.Predicate> predicates = new LinkedHashSet<>();
    for (FileIndex file : files) {
      for (Set<Symbol> symbols : List.of(file.symbols(), file.documented())) {
        for (Symbol symbol : symbols) {
          if (symbol instanceof Symbol.Predicate predicate) {
            predicates.add(predicate);
          }
        }
      }
    }
    return predicates;
  }

  /** The occurrences that the indexes keep: of plain facts, only the first in each file. */
  List<Word> words(Symbol symbol) {
    return files.stream().flatMap(file -> file.words(symbol).stream()).toList();
  }

  List<Word> definitions(Symbol symbol) {
    return words(symbol).stream().filter(Word::defines).toList();
  }

  /** The occurrences, with at most {@code factLimit} from the plain facts of each file. */
  List<Word> occurrences(Symbol symbol, int factLimit) {
    List<Word> found = new ArrayList<>();
    files.forEach(
        file -> found.addAll(file.occurrences(symbol, 0, factLimit, snapshot::checkpoint)));
    return found;
  }

  /** The value that {@code groundwork.json} gives to a constant. */
  Optional<String> configuredValue(Symbol.Constant constant) {
    return programs.stream()
        .flatMap(
            program -> Stream.ofNullable(program.definition().constants().get(constant.name())))
        .findFirst();
  }

  int factCount(Symbol predicate) {
    return files.stream().mapToInt(file -> file.factCount(predicate)).sum();
  }

  /** What a documentation comment says, or else the comment at the symbol's first definition. */
  Optional<Description> description(Symbol symbol) {
    for (FileIndex file : files) {
      if (file.documented().contains(symbol)) {
        return file.documented(symbol).map(DocComments.Documented::description);
      }
    }
    return files.stream()
        .flatMap(
            file ->
                file.words(symbol).stream()
                    .filter(Word::defines)
                    .limit(1)
                    .flatMap(
                        word -> DocComments.beside(word.statement(), file.comments()).stream()))
        .findFirst();
  }
}
