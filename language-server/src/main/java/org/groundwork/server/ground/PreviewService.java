package org.groundwork.server.ground;

import com.google.gson.JsonObject;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Options;
import org.groundwork.pipeline.Grounding;
import org.groundwork.pipeline.Outcome;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.workspace.Definition;
import org.groundwork.server.workspace.Program;

/** Grounds a program under a budget each time one of its files is saved. */
public final class PreviewService implements Service {
  private static final System.Logger LOG = System.getLogger(PreviewService.class.getName());

  /** One preview. Of two for the same program, that of the later save stays. */
  private record Run(long save, Cancellation cancellation) {
    Run replace(Run other) {
      boolean later = save > other.save;
      (later ? other : this).cancellation.cancel();
      return later ? this : other;
    }
  }

  private final Requests requests;
  private final Client client;
  private final Runnable onChange;
  private final Map<Definition, Run> newest = new ConcurrentHashMap<>();

  /** Previews take turns, so that saving many files needs the memory of one. */
  private final Object turn = new Object();

  private long saves;

  /** {@code onChange} is told when diagnostics or figures may have changed. */
  public PreviewService(Requests requests, Client client, Runnable onChange) {
    this.requests = requests;
    this.client = client;
    this.onChange = onChange;
  }

  @JsonNotification("textDocument/didSave")
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a preview.
  public void didSave(DidSaveTextDocumentParams params) {
    if (!client.settings().previews()) {
      return;
    }
    String uri = params.getTextDocument().getUri();
    Run run = new Run(++saves, new Cancellation());
    requests
        .onDocument(params.getTextDocument(), snapshot -> preview(uri, snapshot.program(), run))
        .whenComplete(
            (sent, failure) -> {
              if (failure != null) {
                LOG.log(Level.ERROR, "The preview of " + uri + " failed.", failure);
              }
            });
  }

  @Override
  public void stop() {
    newest.values().forEach(run -> run.cancellation().cancel());
  }

  /** Returns whether the client was sent a report. */
  private boolean preview(String uri, Program program, Run run) {
    newest.merge(program.definition(), run, Run::replace);
    synchronized (turn) {
      if (run.cancellation().isCancelled()) {
        return false;
      }
      Options options = Budgets.preview(client.settings()).build();
      Outcome outcome =
          Grounding.run(
              program.loaded(), options, OutputStream.nullOutputStream(), run.cancellation());
      if (run.cancellation().isCancelled()) {
        return false;
      }
      program.record(outcome);
      JsonObject params = new JsonObject();
      params.addProperty("uri", uri);
      params.add("report", Results.report(program, outcome));
      client.remote().preview(params);
      onChange.run();
      return true;
    }
  }
}
