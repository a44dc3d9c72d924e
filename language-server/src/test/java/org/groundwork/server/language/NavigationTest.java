package org.groundwork.server.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.Gson;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.groundwork.server.Document;
import org.junit.jupiter.api.Test;

class NavigationTest extends FeatureFixture {
  @Test
  void definitionFindsHeadsAndFactsInOtherFiles() {
    editor.write("facts.lp", "node(1).\nedge(1,2).\nedge(2,3).\nedge(1).");
    assertThat(definitions("#include \"facts.lp\".\n{ edge(X,X) : node(X) }.\n:- ed$0ge(_,_)."))
        .containsExactly("a.lp:1:2", "facts.lp:1:0", "facts.lp:2:0");
  }

  @Test
  void definitionOfAVariableIsWhatBindsIt() {
    assertThat(definitions("p(X$0) :- not r(X), q(X).")).containsExactly("a.lp:0:20");
  }

  @Test
  void aParameterHidesAConstantInItsPartOnly() {
    String text = "#const t = 1.\np(t).\n#program step(t).\nq(t).";
    assertThat(definitions(text.replace("p(t).\n#", "p($0t).\n#"))).containsExactly("a.lp:0:7");
    assertThat(definitions(text.replace("q(t", "q($0t"))).containsExactly("a.lp:2:14");
  }

  @Test
  void definitionFollowsAnInclude() {
    editor.write("facts.lp", "p.");
    assertThat(definitions("#include \"fa$0cts.lp\".")).containsExactly("facts.lp:0:0");
  }

  @Test
  void definitionWorksFromBrokenText() {
    assertThat(definitions("edge(1,2).\np(X) :- e$0dge(X,Y), ,")).containsExactly("a.lp:0:0");
  }

  @Test
  void referencesLeaveOutTermsOtherAritiesAndComments() {
    String text = "p$0(1). % p(1)\nq(p(1)) :- p(X), p(X,X), not -p(X).\n#show p/1.";
    assertThat(references(text, true))
        .containsExactly("a.lp:0:0", "a.lp:1:11", "a.lp:1:30", "a.lp:2:6");
    assertThat(references(text, false)).containsExactly("a.lp:1:11", "a.lp:1:30", "a.lp:2:6");
  }

  @Test
  void aLargeInstanceGivesItsFirstFactAndAShortList() {
    editor.write("facts.lp", facts(50_000));
    String text = "#include \"facts.lp\".\n:- e$0(X,X).";
    assertThat(definitions(text)).containsExactly("facts.lp:0:0");
    assertThat(references(text, true)).hasSize(1001);
  }

  @Test
  void highlightsInALargeInstanceSurroundTheCursor() {
    assertThat(highlights(facts(50_000).replace("e(40000,", "$0e(40000,")))
        .extracting(each -> each.getRange().getStart().getLine())
        .contains(39_900, 40_000, 40_100)
        .hasSize(1000);
  }

  @Test
  void highlightsKeepLocalVariablesApartAndCountUtf16() {
    assertThat(highlights("p(\"😀\") :- #count { X$0 : q(X) } > 1, { r(X) } 1."))
        .extracting(each -> each.getRange().getStart().getCharacter(), DocumentHighlight::getKind)
        .containsExactly(
            tuple(20, DocumentHighlightKind.Read), tuple(26, DocumentHighlightKind.Write));
  }

  @Test
  void workspaceSymbolsMatchLettersInOrder() {
    editor.write("facts.lp", "start_node(1). edge(1,2).");
    editor.open("a.lp", "#include \"facts.lp\".\n#const stone = 1.\n:- start_node(2).");
    var found = editor.await(editor.workspace().symbol(new WorkspaceSymbolParams("StNe")));
    assertThat(new Gson().toJsonTree(found.get()).getAsJsonArray())
        .extracting(symbol -> symbol.getAsJsonObject().get("name").getAsString())
        .containsExactly("stone", "start_node/1");
  }

  private static String facts(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "e(" + i + ",a).\n")
        .collect(Collectors.joining());
  }

  private List<DocumentHighlight> highlights(String text) {
    Document document = editor.open("a.lp", text);
    DocumentHighlightParams params = new DocumentHighlightParams(document.id(), document.cursor());
    return List.copyOf(editor.await(editor.documents().documentHighlight(params)));
  }

  private List<String> definitions(String text) {
    Document document = editor.open("a.lp", text);
    DefinitionParams params = new DefinitionParams(document.id(), document.cursor());
    return places(editor.await(editor.documents().definition(params)).getLeft());
  }

  private List<String> references(String text, boolean withDefinitions) {
    Document document = editor.open("a.lp", text);
    ReferenceParams params =
        new ReferenceParams(
            document.id(), document.cursor(), new ReferenceContext(withDefinitions));
    return places(editor.await(editor.documents().references(params)));
  }

  private static List<String> places(List<? extends Location> locations) {
    return locations.stream().map(NavigationTest::place).toList();
  }

  private static String place(Location location) {
    Position start = location.getRange().getStart();
    String file = location.getUri().substring(location.getUri().lastIndexOf('/') + 1);
    return file + ":" + start.getLine() + ":" + start.getCharacter();
  }
}
