package org.groundwork.server.language;

import com.google.gson.Gson;
import java.nio.file.Path;
import org.eclipse.lsp4j.ClientCapabilities;
import org.groundwork.server.Editor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server of its own, and an editor that can do all that the features use. */
abstract class FeatureFixture {
  private static final String CAPABILITIES =
      """
      {"textDocument": {
        "completion": {"completionItem": {"snippetSupport": true}},
        "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}
      """;

  @TempDir Path folder;
  Editor editor;

  @BeforeEach
  void start() {
    ClientCapabilities capabilities = new Gson().fromJson(CAPABILITIES, ClientCapabilities.class);
    editor = Editor.start(folder, params -> params.setCapabilities(capabilities));
  }

  @AfterEach
  void stop() {
    editor.close();
  }
}
