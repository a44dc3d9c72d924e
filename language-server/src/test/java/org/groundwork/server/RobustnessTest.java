package org.groundwork.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustnessTest extends WithEditor {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{not json",
        "[]",
        "null",
        "{\"jsonrpc\":\"2.0\",\"id\":\"a\",\"method\":\"no/such\"}",
        "{\"jsonrpc\":\"2.0\",\"id\":\"b\",\"method\":\"textDocument/hover\"}",
        "{\"jsonrpc\":\"2.0\",\"id\":\"c\",\"method\":\"textDocument/hover\",\"params\":{\"position\":7}}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didChange\",\"params\":null}"
      })
  void survivesAMalformedMessage(String message) throws IOException {
    editor.sendRaw(("Content-Length: " + message.length() + "\r\n\r\n" + message).getBytes(UTF_8));
    assertThat(codes(editor.open("a.lp", "p(X).").diagnostics()))
        .containsExactly("unsafe-variable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Content-Length: many\r\n\r\n", "Greeting: hello\r\n\r\n"})
  void survivesAMalformedHeader(String header) throws IOException {
    editor.sendRaw(header.getBytes(UTF_8));
    assertThat(codes(editor.open("a.lp", "p(X).").diagnostics()))
        .containsExactly("unsafe-variable");
  }

  @Test
  void anUnknownFileHasNoAnswers() {
    for (String uri :
        List.of(editor.uri("gone.lp"), editor.uri(""), "file://", "file:%zz", "x y")) {
      HoverParams params = new HoverParams(new TextDocumentIdentifier(uri), new Position(0, 0));
      assertThat(editor.await(editor.documents().hover(params))).isNull();
      assertRefused("groundwork.ground", new Gson().toJsonTree(Map.of("uri", uri)), "cannot read");
    }
  }

  @Test
  void refusesWhatIsNoCommand() {
    assertRefused("groundwork.solve", new JsonObject(), "no command");
    assertRefused("groundwork.ground", new JsonPrimitive(1), "one argument");
    assertRefused("groundwork.ground", new JsonObject(), "uri is missing");
  }

  @Test
  void aPositionBeyondTheTextMeansItsEnd() {
    assertThat(editor.open("a.lp", "n(1). p(X) :- n(X).").hover(new Position(99, 99)))
        .contains("C(n)");
  }

  @Test
  void filesMayIncludeEachOther() {
    Document a = editor.open("a.lp", "#include \"b.lp\". a.");
    Document b = editor.open("b.lp", "#include \"a.lp\". #include \"b.lp\". b.");
    assertThat(text(a)).containsExactlyInAnyOrder("a.", "b.");
    assertThat(b.diagnostics()).noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neverOpensAPipeOrADevice() throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder(
                    "mkfifo",
                    editor.path("pipe").toString(),
                    editor.path("groundwork.json").toString())
                .start()
                .waitFor())
        .isZero();
    Document document = editor.open("a.lp", "#include \"pipe\". #include \"/dev/zero\".");
    assertThat(document.diagnostics())
        .hasSize(2)
        .allMatch(each -> each.getMessage().contains("a device or a pipe"));
    assertRefused("groundwork.ground", document.argument("output: 'pipe'"), "a pipe");
  }

  @Test
  void everyPrefixOfAProgramIsAnswered() {
    String program =
        """
        %*! road(From,To) *% #const n = 2. #include "gone.lp".
        road(1,"é"). 1 { go(X,Y) : road(X,Y) } n :- not -stop.
        :~ go(X,_), #sum { X : go(X,_) } > |X|. [X@1]
        #show go/2.
        """;
    Document document = editor.open("a.lp", "");
    for (int length = 1; length <= program.length(); length++) {
      document.apply(List.of(new TextEdit(document.all(), program.substring(0, length))));
      EveryRequest.send(editor, document, document.position(length - 1));
    }
    assertThat(codes(document.diagnostics())).contains("unreadable-file").doesNotContain("syntax");
  }
}
