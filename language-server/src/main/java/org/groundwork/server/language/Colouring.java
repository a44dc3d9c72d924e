package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.groundwork.server.protocol.Positions;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.Statement;

/**
 * Semantic tokens for what a lexer cannot tell: which names are predicates, and which have values.
 */
final class Colouring {
  private enum Kind {
    PREDICATE(SemanticTokenTypes.Function),
    VARIABLE(SemanticTokenTypes.Variable),
    SYMBOL(SemanticTokenTypes.EnumMember),
    CONSTANT(SemanticTokenTypes.Macro),
    PARAMETER(SemanticTokenTypes.Parameter);

    private final String type;

    Kind(String type) {
      this.type = type;
    }
  }

  /** The plain facts of a longer stretch are left to the editor's own colouring. */
  private static final int MAX_FACT_BYTES = 256 * 1024;

  private final ProgramIndex index;
  private final Map<Symbol, Kind> constants = new HashMap<>();

  private Colouring(ProgramIndex index) {
    this.index = index;
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Arrays.stream(Kind.values()).map(kind -> kind.type).toList(),
        List.of(SemanticTokenModifiers.Definition));
  }

  static SemanticTokens of(ProgramIndex index, Range range) {
    Colouring colouring = new Colouring(index);
    return colouring.encode(colouring.wordsIn(range));
  }

  private List<Word> wordsIn(Range range) {
    List<Word> words = new ArrayList<>(index.document().words());
    words.removeIf(word -> word.role() == Word.Role.FACT);
    for (Statement statement : index.snapshot().file().statements()) {
      if (Ranges.overlap(statement.range(), range)) {
        words.addAll(StatementWords.variables(statement));
      }
    }
    for (Range run : index.snapshot().file().factRuns()) {
      if (range.length() <= MAX_FACT_BYTES && Ranges.overlap(run, range)) {
        words.addAll(FactWords.all(run));
      }
    }
    words.removeIf(word -> !Ranges.overlap(word.range(), range));
    words.sort(FileIndex.BY_PLACE);
    return words;
  }

  private SemanticTokens encode(List<Word> words) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Word word : words) {
      Position start = Positions.position(word.range().source(), word.range().start());
      if (data.isEmpty() || !start.equals(last)) {
        int lines = start.getLine() - last.getLine();
        data.add(lines);
        data.add(start.getCharacter() - (lines == 0 ? last.getCharacter() : 0));
        data.add(word.range().length());
        data.add(kindOf(word.symbol()).ordinal());
        data.add(word.defines() && !(word.symbol() instanceof Symbol.Variable) ? 1 : 0);
        last = start;
      }
    }
    return new SemanticTokens(data);
  }

  private Kind kindOf(Symbol symbol) {
    if (symbol instanceof Symbol.Constant) {
      return constants.computeIfAbsent(symbol, this::kindOfConstant);
    }
    return symbol instanceof Symbol.Predicate ? Kind.PREDICATE : Kind.VARIABLE;
  }

  private Kind kindOfConstant(Symbol symbol) {
    if (index.snapshot().loaded().constants().containsKey(symbol.name())) {
      return Kind.CONSTANT;
    }
    return index.definitions(symbol).isEmpty() ? Kind.SYMBOL : Kind.PARAMETER;
  }
}
