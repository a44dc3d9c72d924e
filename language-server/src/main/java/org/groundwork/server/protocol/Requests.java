package org.groundwork.server.protocol;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.groundwork.server.workspace.Names;
import org.groundwork.server.workspace.Texts;
import org.groundwork.server.workspace.View;
import org.groundwork.server.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests side by side, off the thread that reads messages. Call it on that thread, so
 * that a request sees exactly the edits that came before it.
 */
public final class Requests {
  private final Workspace workspace;
  private final Executor executor;

  public Requests(Workspace workspace, Executor executor) {
    this.workspace = workspace;
    this.executor = executor;
  }

  /** An error whose message is meant for the user. */
  public static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** The snapshot of a document, unless it cannot be read or is no ASP. */
  public static Optional<Snapshot> snapshot(View view, String uri) {
    return view.source(Names.of(uri))
        .flatMap(
            source -> {
              var program = view.programOf(source);
              return program.file(source).map(file -> new Snapshot(view, program, file));
            });
  }

  /** Answers from a document, or with null if there is no such document. */
  public <T extends @Nullable Object> CompletableFuture<T> onDocument(
      TextDocumentIdentifier document, Function<Snapshot, T> feature) {
    return onView(view -> snapshot(view, document.getUri()).map(feature).orElse(null));
  }

  /** Answers from a document and the offset of the cursor in it. */
  public <T extends @Nullable Object> CompletableFuture<T> atPosition(
      TextDocumentPositionParams params, BiFunction<Snapshot, Integer, T> feature) {
    return onDocument(
        params.getTextDocument(),
        snapshot -> feature.apply(snapshot, snapshot.offset(params.getPosition())));
  }

  /** Answers from the snapshots of all open documents. Several may have one program. */
  public <T> CompletableFuture<T> onOpenDocuments(Function<List<Snapshot>, T> feature) {
    return onView(
        view ->
            feature.apply(
                view.texts().buffers().stream()
                    .flatMap(buffer -> snapshot(view, buffer.uri()).stream())
                    .toList()));
  }

  /** Answers from the workspace as a whole. */
  public <T extends @Nullable Object> CompletableFuture<T> onView(Function<View, T> feature) {
    Texts texts = workspace.texts();
    return CompletableFutures.computeAsync(
        executor,
        request -> {
          try {
            return feature.apply(workspace.view(texts, request::checkCanceled));
          } catch (CancellationException stopped) {
            request.checkCanceled();
            throw error(ResponseErrorCode.ContentModified, "The program has changed.");
          }
        });
  }
}
