package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.lint.FactNames;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.Comment;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;

/**
 * The words of one file. Of its plain facts it keeps only a count and the first for each predicate,
 * so its size follows the rules and not the instance. The variables of a well-formed statement are
 * found when asked for.
 */
final class FileIndex {
  static final Comparator<Word> BY_PLACE = Comparator.comparingInt(word -> word.range().start());

  /** Completion offers the constants of this many arguments at the start of each run of facts. */
  private static final int SAMPLED_ARGUMENTS = 2000;

  private static final int MAX_CONSTANTS = 5000;

  private final List<Statement> statements;
  private final List<Range> factRuns;
  private final List<Comment> comments;
  private final List<Word> words = new ArrayList<>();
  private final Map<Symbol, List<Word>> bySymbol = new LinkedHashMap<>();
  private final Map<Symbol, int[]> factCounts = new HashMap<>();
  private final Set<String> factConstants = new LinkedHashSet<>();
  private final Map<Symbol, DocComments.Documented> documented = new LinkedHashMap<>();

  FileIndex(ParsedFile file, Runnable checkpoint) {
    statements = file.statements();
    factRuns = file.factRuns();
    comments = file.comments();
    file.statements().forEach(statement -> words.addAll(StatementWords.names(statement)));
    file.broken().forEach(statement -> words.addAll(BrokenWords.of(statement)));
    for (Range run : factRuns) {
      checkpoint.run();
      new Summary(run).scan();
    }
    words.sort(BY_PLACE);
    for (Word word : words) {
      bySymbol.computeIfAbsent(word.symbol(), unused -> new ArrayList<>()).add(word);
    }
    for (Comment comment : comments) {
      DocComments.parse(comment).ifPresent(doc -> documented.putIfAbsent(doc.predicate(), doc));
    }
  }

  /** The words that are kept, in the order of the text. */
  List<Word> words() {
    return words;
  }

  /** The occurrences that are kept, in the order of the text. */
  List<Word> words(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable && !bySymbol.containsKey(symbol)) {
      return variablesAt(variable.first().start())
          .filter(word -> word.symbol().equals(symbol))
          .toList();
    }
    return bySymbol.getOrDefault(symbol, List.of());
  }

  /** The variables of the well-formed statement at an offset. */
  private Stream<Word> variablesAt(int offset) {
    return Ranges.at(statements, Statement::range, offset).stream()
        .flatMap(statement -> StatementWords.variables(statement).stream());
  }

  Set<Symbol> symbols() {
    return bySymbol.keySet();
  }

  int factCount(Symbol predicate) {
    return factCounts.getOrDefault(predicate, new int[1])[0];
  }

  /** Some of the names that stand in plain facts. */
  Set<String> factConstants() {
    return factConstants;
  }

  List<Comment> comments() {
    return comments;
  }

  /** The predicates that have a documentation comment in this file. */
  Set<Symbol> documented() {
    return documented.keySet();
  }

  Optional<DocComments.Documented> documented(Symbol symbol) {
    return Optional.ofNullable(documented.get(symbol));
  }

  /** The word that a cursor touches, also in a plain fact. */
  Optional<Word> wordAt(int offset) {
    return Ranges.at(words, Word::range, offset)
        .or(() -> variablesAt(offset).filter(word -> word.range().touches(offset)).findFirst())
        .or(
            () ->
                Ranges.at(factRuns, run -> run, offset).stream()
                    .flatMap(run -> FactWords.all(run).stream())
                    .filter(word -> word.range().touches(offset))
                    .findFirst());
  }

  /**
   * The occurrences of a symbol, in the order of the text. The search of plain facts goes outwards
   * from the offset {@code near}, and stops when it has found {@code factLimit}.
   */
  List<Word> occurrences(Symbol symbol, int near, int factLimit, Runnable checkpoint) {
    List<Word> found = new ArrayList<>();
    if (symbol instanceof Symbol.Constant || factCounts.containsKey(symbol)) {
      List<Range> runs = new ArrayList<>(factRuns);
      runs.sort(Comparator.comparingInt(run -> distance(run, near)));
      for (int i = 0; i < runs.size() && found.size() < factLimit; i++) {
        checkpoint.run();
        found.addAll(FactWords.of(symbol, runs.get(i)));
      }
    }
    if (found.size() > factLimit) {
      found.sort(Comparator.comparingInt(word -> distance(word.range(), near)));
      found.subList(factLimit, found.size()).clear();
    }
    words(symbol).stream().filter(word -> word.role() != Word.Role.FACT).forEach(found::add);
    found.sort(BY_PLACE);
    return found;
  }

  private static int distance(Range range, int offset) {
    return Math.max(0, Math.max(range.start() - offset, offset - range.end()));
  }

  private final class Summary extends FactNames {
    private final Range run;
    private int sampled;

    Summary(Range run) {
      super(run);
      this.run = run;
    }

    @Override
    protected void fact(Signature predicate, int nameStart, int end) {
      int[] count = factCounts.computeIfAbsent(Symbol.Predicate.of(predicate), key -> new int[1]);
      if (count[0]++ == 0) {
        words.add(FactWords.word(run, predicate, nameStart, end));
      }
    }

    @Override
    public void name(int start, int end, boolean negated) {
      if (sampled++ < SAMPLED_ARGUMENTS && factConstants.size() < MAX_CONSTANTS) {
        factConstants.add(run.source().text(start, end));
      }
    }
  }
}
