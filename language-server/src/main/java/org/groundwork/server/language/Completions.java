package org.groundwork.server.language;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.groundwork.server.protocol.Positions;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;

/** Offers what can stand at the cursor: predicates, variables, constants and keywords. */
final class Completions {
  /** Of more predicates or constants, only those that start with what is typed are offered. */
  private static final int MAX_NAMES = 300;

  private final ProgramIndex index;
  private final Cursor cursor;
  private final boolean snippets;
  private final Range word;
  private final Range typed;
  private final org.eclipse.lsp4j.Range replaced;
  private final CompletionList list = new CompletionList(new ArrayList<>());

  private Completions(ProgramIndex index, Cursor cursor, boolean snippets) {
    this.index = index;
    this.cursor = cursor;
    this.snippets = snippets;
    word = cursor.word();
    typed = cursor.source().range(word.start(), cursor.offset());
    replaced = Positions.range(typed);
  }

  /** The completions at an offset, with snippets if the client understands them. */
  static CompletionList at(ProgramIndex index, int offset, boolean snippets) {
    return Cursor.at(index.snapshot().file(), offset)
        .map(cursor -> new Completions(index, cursor, snippets).complete())
        .orElseGet(() -> new CompletionList(List.of()));
  }

  private CompletionList complete() {
    Nesting nesting = cursor.nestingAt(word.start());
    if (cursor.inText()) {
      list.getItems().addAll(IncludedFiles.at(cursor));
    } else if (typed.text().startsWith("#")) {
      addKeywords(nesting);
    } else if (nesting.expectsSignature()) {
      predicates().forEach(this::addSignature);
    } else if (typed.length() == 0 || !Character.isDigit(typed.text().charAt(0))) {
      addVariables();
      if (!nesting.expectsTerm()) {
        predicates().forEach(this::addAtom);
        if (!nesting.inHead()) {
          add("not", CompletionItemKind.Keyword, "not");
        }
      }
      addConstants(nesting.expectsTerm());
      addKeywords(nesting);
    }
    return list;
  }

  /** Leaves out a predicate that exists only because it is being typed. */
  private List<Symbol.Predicate> predicates() {
    return narrow(index.predicates().stream().filter(each -> !isOnlyHere(each)).toList());
  }

  private boolean isOnlyHere(Symbol symbol) {
    List<Word> words = index.words(symbol);
    return words.size() == 1 && words.get(0).range().equals(word) && index.factCount(symbol) < 2;
  }

  private <T extends Symbol> List<T> narrow(List<T> symbols) {
    if (symbols.size() <= MAX_NAMES) {
      return symbols;
    }
    list.setIsIncomplete(true);
    String prefix = typed.text();
    return symbols.stream()
        .filter(each -> each.name().startsWith(prefix))
        .limit(MAX_NAMES)
        .toList();
  }

  private void addSignature(Symbol.Predicate predicate) {
    String text = isFollowedBy('/') ? predicate.name() : predicate.toString();
    describe(
        add(predicate.toString(), CompletionItemKind.Function, text),
        PredicateSummary.of(predicate, index));
  }

  private void addAtom(Symbol.Predicate predicate) {
    PredicateSummary summary = PredicateSummary.of(predicate, index);
    CompletionItem item = add(summary.label(), CompletionItemKind.Function, predicate.name());
    describe(item, summary);
    if (predicate.arity() > 0 && !isFollowedBy('(')) {
      StringJoiner arguments = new StringJoiner(",", predicate.name() + "(", ")");
      for (int i = 0; i < predicate.arity(); i++) {
        String name = summary.arguments().get(i).name().replaceAll("[$}\\\\]", "\\\\$0");
        arguments.add("${" + (i + 1) + ":" + name + "}");
      }
      useSnippet(item, arguments.toString());
    }
  }

  private static void describe(CompletionItem item, PredicateSummary summary) {
    item.setFilterText(summary.predicate().name());
    item.setDetail(summary.predicate() + ": " + summary.origin());
    if (!summary.markdown().isEmpty()) {
      item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, summary.markdown()));
    }
  }

  private void addVariables() {
    Set<String> names = new LinkedHashSet<>();
    for (Lexeme token : cursor.tokens()) {
      if (token.is(AspParser.VARIABLE) && token.start() != word.start()) {
        names.add(cursor.text(token));
      }
    }
    names.forEach(name -> add(name, CompletionItemKind.Variable, name));
  }

  /** Outside a term only constants with a value are of use, as a bound or in a comparison. */
  private void addConstants(boolean inTerm) {
    Set<Symbol> valued = new LinkedHashSet<>();
    Set<Symbol> others = new LinkedHashSet<>();
    index.snapshot().loaded().constants().keySet().forEach(n -> valued.add(new Symbol.Constant(n)));
    for (FileIndex file : index.files()) {
      for (Symbol symbol : file.symbols()) {
        if (symbol instanceof Symbol.Constant && !isOnlyHere(symbol)) {
          (file.words(symbol).stream().anyMatch(Word::defines) ? valued : others).add(symbol);
        }
      }
      file.factConstants().forEach(name -> others.add(new Symbol.Constant(name)));
    }
    others.removeAll(valued);
    others.remove(new Symbol.Constant(word.text()));
    valued.forEach(each -> add(each.name(), CompletionItemKind.Constant, each.name()));
    if (inTerm) {
      narrow(List.copyOf(others))
          .forEach(each -> add(each.name(), CompletionItemKind.EnumMember, each.name()));
    }
  }

  private void addKeywords(Nesting nesting) {
    boolean endsLine = restOfLineIsBlank();
    for (Keyword keyword : Keyword.ALL) {
      boolean fits =
          switch (keyword.place()) {
            case STATEMENT -> nesting.atStart();
            case LITERAL -> !nesting.inParentheses();
            case TERM -> nesting.expectsTerm();
          };
      if (fits) {
        CompletionItem item = add(keyword.word(), CompletionItemKind.Keyword, keyword.word());
        item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, keyword.markdown()));
        if (endsLine || keyword.place() != Keyword.Place.STATEMENT) {
          useSnippet(item, keyword.word() + keyword.snippet());
        }
      }
    }
  }

  private boolean restOfLineIsBlank() {
    int line = cursor.source().line(cursor.offset());
    return cursor.tokens().stream()
        .noneMatch(
            token -> token.start() >= word.end() && cursor.source().line(token.start()) == line);
  }

  private boolean isFollowedBy(char symbol) {
    return word.end() < cursor.source().length() && cursor.source().bytes()[word.end()] == symbol;
  }

  /** Items keep the order in which they are added, as far as the client lets them. */
  private CompletionItem add(String label, CompletionItemKind kind, String text) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setSortText(Integer.toString(100_000 + list.getItems().size()));
    item.setTextEdit(Either.forLeft(new TextEdit(replaced, text)));
    list.getItems().add(item);
    return item;
  }

  private void useSnippet(CompletionItem item, String snippet) {
    if (snippets) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
      item.getTextEdit().getLeft().setNewText(snippet);
    }
  }
}
