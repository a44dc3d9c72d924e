package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an editor on an empty folder. */
abstract class WithEditor {
  /** Never ends, and has a rule before the one that grows. */
  static final String ENDLESS = "start(0).\ntick(T) :- start(T).\ntick(T+1) :- tick(T).\n";

  @TempDir Path folder;
  Editor editor;

  @BeforeEach
  void start() {
    editor = Editor.start(folder);
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  /** Waits until a file shows exactly these codes. */
  List<Diagnostic> awaitCodes(String file, String... codes) {
    return editor
        .inbox()
        .diagnostics(editor.uri(file), sent -> codes(sent.getDiagnostics()).equals(List.of(codes)))
        .getDiagnostics();
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> each.getCode().getLeft()).toList();
  }

  static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  /** The ground program of a document. */
  static List<String> text(Document document) {
    return strings(document.run("groundwork.text", "").get("lines"));
  }

  static String status(JsonObject result) {
    return result.get("status").getAsString();
  }

  List<CodeLens> lenses(Document document) {
    return List.copyOf(
        editor.await(editor.documents().codeLens(new CodeLensParams(document.id()))));
  }

  List<InlayHint> hints(Document document) {
    return editor.await(
        editor.documents().inlayHint(new InlayHintParams(document.id(), document.all())));
  }

  void assertRefused(String command, JsonElement argument, String cause) {
    assertThatThrownBy(() -> editor.await(editor.send(command, argument)))
        .cause()
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            ResponseErrorException.class,
            error ->
                assertThat(error.getResponseError().getCode())
                    .isEqualTo(ResponseErrorCode.InvalidParams.getValue()));
  }
}
