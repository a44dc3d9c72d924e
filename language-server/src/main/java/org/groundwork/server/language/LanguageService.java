package org.groundwork.server.language;

import java.util.Optional;
import org.eclipse.lsp4j.ServerCapabilities;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.protocol.Snapshot;

/** The requests that are answered from the syntax trees of a program. */
public final class LanguageService implements Service {
  private final Requests requests;
  private final Client client;

  public LanguageService(Requests requests, Client client) {
    this.requests = requests;
    this.client = client;
  }

  @Override
  public void advertise(ServerCapabilities capabilities) {}

  /** Markdown about the word at the cursor, which a hover shows beside the cost of the rule. */
  public Optional<String> documentation(Snapshot snapshot, int offset) {
    return Optional.empty();
  }
}
