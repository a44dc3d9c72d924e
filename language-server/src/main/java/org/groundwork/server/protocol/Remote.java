package org.groundwork.server.protocol;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** The messages that the server sends: those of LSP, and one of its own. */
public interface Remote extends LanguageClient {
  /** The report of the grounding that followed a save. */
  @JsonNotification("groundwork/preview")
  void preview(JsonObject params);
}
