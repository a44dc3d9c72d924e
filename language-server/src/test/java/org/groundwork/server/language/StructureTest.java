package org.groundwork.server.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.groundwork.server.Document;
import org.groundwork.server.Editor;
import org.junit.jupiter.api.Test;

class StructureTest extends FeatureFixture {
  private static final String PLAN =
      """
      % Moves a token
      % along a line.
      #const n = 3.
      cell(1).
      cell(2).

      #program step(t).
      at(X,t) :-
          cell(X), X < n.
      :- at(home,t).
      """;

  @Test
  void theOutlineNestsDefinitionsUnderTheirPart() {
    Document document = editor.open("a.lp", PLAN);
    List<DocumentSymbol> top =
        editor
            .await(editor.documents().documentSymbol(new DocumentSymbolParams(document.id())))
            .stream()
            .map(symbol -> symbol.getRight())
            .toList();
    assertThat(top).extracting(DocumentSymbol::getName).containsExactly("n", "cell/1", "step(t)");
    List<DocumentSymbol> step = top.get(2).getChildren();
    assertThat(step).extracting(DocumentSymbol::getName).containsExactly("at/2", ":- at(home,t).");
    assertThat(document.textAt(step.get(0).getSelectionRange())).isEqualTo("at");
    assertThat(document.textAt(step.get(0).getRange())).endsWith("X < n.");
  }

  @Test
  @SuppressWarnings("deprecation") // Such a client reads SymbolInformation.
  void theOutlineIsFlatForAClientWithoutTrees() {
    try (Editor plain = Editor.start(folder)) {
      DocumentSymbolParams params = new DocumentSymbolParams(plain.open("a.lp", PLAN).id());
      assertThat(plain.await(plain.documents().documentSymbol(params)))
          .extracting(symbol -> symbol.getLeft().getName())
          .containsExactly("n", "cell/1", "step(t)", "at/2", ":- at(home,t).");
    }
  }

  @Test
  void foldsCommentsFactsPartsAndLongRules() {
    FoldingRangeRequestParams params =
        new FoldingRangeRequestParams(editor.open("a.lp", PLAN).id());
    assertThat(editor.await(editor.documents().foldingRange(params)))
        .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
        .containsExactly("0-1 comment", "3-4 null", "6-9 region", "7-8 null");
  }

  @Test
  void tokensTellTheKindsOfNamesApart() {
    Document document = editor.open("a.lp", PLAN);
    assertThat(
            decode(
                document,
                editor.await(
                    editor
                        .documents()
                        .semanticTokensFull(new SemanticTokensParams(document.id())))))
        .isEqualTo(
            "n=macro! cell=function! cell=function! t=parameter! at=function! X=variable t=parameter"
                + " cell=function X=variable X=variable n=macro at=function home=enumMember t=parameter");
  }

  @Test
  void tokensOfALargeInstanceComeByRange() {
    Document document = editor.open("a.lp", "e(1,2).\n".repeat(50_000) + "last(a).");
    assertThat(
            editor
                .await(
                    editor.documents().semanticTokensFull(new SemanticTokensParams(document.id())))
                .getData())
        .isEmpty();
    SemanticTokensRangeParams params =
        new SemanticTokensRangeParams(document.id(), document.find("last(a)"));
    assertThat(decode(document, editor.await(editor.documents().semanticTokensRange(params))))
        .isEqualTo("last=function! a=enumMember");
  }

  @Test
  void formatsWithTheEditorsIndentationAndThenChangesNothing() {
    Document document = editor.open("a.lp", "p(X):-\nq(X),r(X).   % kept\n");
    DocumentFormattingParams params =
        new DocumentFormattingParams(document.id(), new FormattingOptions(2, true));
    document.apply(editor.await(editor.documents().formatting(params)));
    assertThat(document.text()).startsWith("p(X) :-\n  q(X), r(X).").endsWith("% kept\n");
    assertThat(editor.await(editor.documents().formatting(params))).isEmpty();
  }

  @Test
  void formatsOnlyTheSelection() {
    Document document = editor.open("a.lp", "a:-b.\nc:-d.\ne:-f.\n");
    DocumentRangeFormattingParams params =
        new DocumentRangeFormattingParams(
            document.id(), new FormattingOptions(4, true), document.find("c:-d."));
    document.apply(editor.await(editor.documents().rangeFormatting(params)));
    assertThat(document.text()).isEqualTo("a:-b.\nc :- d.\ne:-f.\n");
  }

  /** Each token as its text and type, with a mark on definitions. */
  private String decode(Document document, SemanticTokens tokens) {
    List<String> types =
        editor.capabilities().getSemanticTokensProvider().getLegend().getTokenTypes();
    List<Integer> data = tokens.getData();
    List<String> decoded = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      Range range =
          new Range(new Position(line, column), new Position(line, column + data.get(i + 2)));
      decoded.add(
          document.textAt(range) + "=" + types.get(data.get(i + 3)) + "!".repeat(data.get(i + 4)));
    }
    return String.join(" ", decoded);
  }
}
