package org.groundwork.server.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.groundwork.server.Document;
import org.groundwork.server.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends FeatureFixture {
  private static final String ROADS =
      """
      #const n = 3.
      %*! road(From,To)
      A one-way road.
      Args:
          - From: where it starts
      *%
      road(rome,oslo).
      reach(Start,End) :- road(Start,End).
      """;

  @Test
  void offersPredicatesWithTheNamesOfTheirArguments() {
    List<CompletionItem> items = complete(ROADS + "far(X) :- r$0");
    assertThat(labels(items)).contains("road(From,To)", "reach(Start,End)", "X", "n", "not");
    assertThat(labels(items)).doesNotContain("r", "rome", "#show", "Start");
    CompletionItem road = item(items, "road(From,To)");
    assertThat(road.getTextEdit().getLeft().getNewText()).isEqualTo("road(${1:From},${2:To})");
    assertThat(road.getDetail()).isEqualTo("road/2: 1 fact");
    assertThat(road.getDocumentation().getRight().getValue())
        .isEqualTo("A one-way road.\n\n- `From`: where it starts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "far(X) :- road(X,$0",
        "far(X) :- road(X,$0).",
        "far(X) :- X != $0",
        "far(X) :- #count { $0",
        ":~ far(X). [$0"
      })
  void offersTermsWhereNoAtomCanStand(String text) {
    assertThat(labels(complete(ROADS + text)))
        .contains("X", "n", "rome")
        .doesNotContain("road(From,To)", "not");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"% r$0", "%* r$0 *%", "p(\"r$0\").", "p(\"r$0", "#script (lua) r$0 #end."})
  void offersNothingInText(String text) {
    assertThat(complete(ROADS + text)).isEmpty();
  }

  @Test
  void replacesTheHashOfADirective() {
    Document document = editor.open("a.lp", "p.\n#sh$0");
    document.apply(List.of(item(complete(editor, document), "#show").getTextEdit().getLeft()));
    assertThat(document.text()).isEqualTo("p.\n#show $0.");
  }

  @Test
  void offersAggregatesButNoDirectivesInABody() {
    assertThat(labels(complete(":- 2 < #$0"))).contains("#count", "#sum+").doesNotContain("#show");
  }

  @Test
  void offersFilesInAnInclude() {
    editor.write("a.lp", "");
    editor.write("notes.txt", "");
    editor.write("graphs/small.lp", "");
    assertThat(labels(complete("#include \"$0\"."))).containsExactly("graphs/");
    Document document = editor.open("a.lp", "#include \"graphs/sm$0");
    document.apply(List.of(item(complete(editor, document), "small.lp").getTextEdit().getLeft()));
    assertThat(document.text()).isEqualTo("#include \"graphs/small.lp");
  }

  @Test
  void offersSignaturesAfterShow() {
    assertThat(labels(complete(ROADS + "#show $0"))).containsExactly("road/2", "reach/2");
  }

  @Test
  void keepsArgumentsThatAreAlreadyWritten() {
    CompletionItem road = item(complete(ROADS + ":- ro$0(X,X)."), "road(From,To)");
    assertThat(road.getTextEdit().getLeft().getNewText()).isEqualTo("road");
  }

  @Test
  void sendsNoSnippetToAClientWithoutThem() {
    try (Editor plain = Editor.start(folder)) {
      CompletionItem road =
          item(complete(plain, plain.open("a.lp", ROADS + "$0")), "road(From,To)");
      assertThat(road.getTextEdit().getLeft().getNewText()).isEqualTo("road");
    }
  }

  @Test
  void signatureHelpCountsOnlyTheAtomsOwnCommas() {
    SignatureHelp help = signatureHelp(ROADS + ":- road(f(a,b),g(1,2,$0");
    assertThat(help.getSignatures())
        .extracting(SignatureInformation::getLabel)
        .containsExactly("road(From,To)");
    assertThat(help.getActiveParameter()).isEqualTo(1);
    ParameterInformation from = help.getSignatures().get(0).getParameters().get(0);
    assertThat(from.getLabel().getRight().getFirst()).isEqualTo("road(".length());
    assertThat(from.getDocumentation().getRight().getValue()).isEqualTo("where it starts");
  }

  @Test
  void signatureHelpChoosesTheArityThatFits() {
    SignatureHelp help = signatureHelp("p(1). p(1,2,3).\n:- p(X,$0).");
    assertThat(help.getSignatures().get(help.getActiveSignature()).getLabel())
        .isEqualTo("p(Arg1,Arg2,Arg3)");
  }

  @Test
  void signatureHelpWorksInPlainFactsAndEndsWithTheAtom() {
    assertThat(signatureHelp(ROADS + "road(a,b). road(c,$0d).").getActiveParameter()).isEqualTo(1);
    assertThat(signatureHelp(ROADS + ":- road(X,Y), $0")).isNull();
  }

  private SignatureHelp signatureHelp(String text) {
    Document document = editor.open("a.lp", text);
    return editor.await(
        editor
            .documents()
            .signatureHelp(new SignatureHelpParams(document.id(), document.cursor())));
  }

  private List<CompletionItem> complete(String text) {
    return complete(editor, editor.open("a.lp", text));
  }

  private static List<CompletionItem> complete(Editor editor, Document document) {
    CompletionParams params = new CompletionParams(document.id(), document.cursor());
    return editor.await(editor.documents().completion(params)).getRight().getItems();
  }

  private static List<String> labels(List<CompletionItem> items) {
    return items.stream().map(CompletionItem::getLabel).toList();
  }

  private static CompletionItem item(List<CompletionItem> items, String label) {
    return items.get(labels(items).indexOf(label));
  }
}
