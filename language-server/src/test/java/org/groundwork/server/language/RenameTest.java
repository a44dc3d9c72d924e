package org.groundwork.server.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.groundwork.server.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest extends FeatureFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          p$0(1). -p(2). p. q(p(1)) :- p(X). #show p/1. | r | r(1). -r(2). p. q(p(1)) :- r(X). #show r/1.
          %*! p(X) *% p$0(1).                           | r | %*! r(X) *% r(1).
          #const n$0=2. p(n). p(1..n). n. p(n(1),"n").  | k | #const k=2. p(k). p(1..k). n. p(n(1),"n").
          p(true$0). #external e. [true]                | t | p(t). #external e. [true]
          p(X$0) :- q(X), { r(X) }. s(X) :- q(X).       | Y | p(Y) :- q(Y), { r(Y) }. s(X) :- q(X).
          { p(X$0) : q(X); r(X) : q(X) }.               | Y | { p(Y) : q(Y); r(X) : q(X) }.
          p$0(1). q(X) :- p(X), p(X,X), , r(p).         | s | s(1). q(X) :- s(X), p(X,X), , r(p).
          """)
  void changesEveryOccurrenceAndNothingElse(String text, String name, String expected) {
    Document document = editor.open("a.lp", text);
    editor.apply(rename(document, name));
    assertThat(document.text()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          p$0(1). q(1).        | q    | already has a predicate q/1
          p(a$0). p(b).        | b    | already has a constant b
          :- p(X$0,Y).         | Y    | already has a variable Y
          :- p(X$0).           | x    | capital letter
          p$0.                 | Q    | small letter
          p$0.                 | not  | small letter
          p$0.                 | q(1) | small letter
          p$0(1). :- p(1;2,3). | q    | separate atoms
          p(1$0).              | q    | Only a predicate
          """)
  void refusesWhatWouldChangeTheMeaning(String text, String name, String reason) {
    Document document = editor.open("a.lp", text);
    assertThatThrownBy(() -> rename(document, name)).hasMessageContaining(reason);
  }

  @Test
  void reachesEveryInstanceOfAnEncoding() {
    editor.write(
        "groundwork.json",
        """
        {"programs": [{"files": ["enc.lp", "small.lp"]}, {"files": ["enc.lp", "large.lp"]}]}
        """);
    editor.write("enc.lp", ":- edge(X,X).");
    editor.write("small.lp", "edge(1,2).");
    editor.write("large.lp", "edge(1,2).\n".repeat(30_000));
    editor.write("unrelated.lp", "edge(1,2).");
    for (Document start :
        List.of(
            editor.open("enc.lp", ":- $0edge(X,X)."), editor.open("small.lp", "$0edge(1,2)."))) {
      var changes = rename(start, "arc").getChanges();
      assertThat(changes)
          .containsOnlyKeys(editor.uri("enc.lp"), editor.uri("small.lp"), editor.uri("large.lp"));
      assertThat(changes.get(editor.uri("large.lp"))).hasSize(30_000);
    }
  }

  @Test
  void refusesAConstantThatTheConfigurationSets() {
    editor.write(
        "groundwork.json", "{\"programs\": [{\"files\": [\"a.lp\"], \"constants\": {\"n\": 2}}]}");
    Document document = editor.open("a.lp", "p(1..$0n).");
    assertThatThrownBy(() -> rename(document, "k")).hasMessageContaining("groundwork.json sets n");
  }

  @Test
  void preparesTheNameAlone() {
    Document document = editor.open("a.lp", ":- -pa$0th(1). % path");
    var prepared =
        editor.await(
            editor
                .documents()
                .prepareRename(new PrepareRenameParams(document.id(), document.cursor())));
    assertThat(document.textAt(prepared.getFirst())).isEqualTo("path");
    PrepareRenameParams inComment = new PrepareRenameParams(document.id(), document.all().getEnd());
    assertThat(editor.await(editor.documents().prepareRename(inComment))).isNull();
  }

  private WorkspaceEdit rename(Document document, String name) {
    return editor.await(
        editor.documents().rename(new RenameParams(document.id(), document.cursor(), name)));
  }
}
