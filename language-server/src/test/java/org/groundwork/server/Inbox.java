package org.groundwork.server;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.groundwork.server.protocol.Remote;

/** What a server has sent to an {@link Editor} of its own accord. */
public final class Inbox implements Remote {
  /** The server has asked for a refresh of inlay hints or of code lenses. */
  enum Refresh {
    HINTS,
    LENSES
  }

  private final Map<String, PublishDiagnosticsParams> diagnostics = new HashMap<>();
  private final List<Object> messages = new ArrayList<>();
  private volatile JsonObject settings = new JsonObject();

  /** Waits until the diagnostics that a file shows meet a condition. */
  public PublishDiagnosticsParams diagnostics(
      String uri, Predicate<PublishDiagnosticsParams> condition) {
    return await(() -> Optional.ofNullable(diagnostics.get(uri)).filter(condition));
  }

  /** Waits for the first message of a type that has not been taken yet. */
  public <T> T take(Class<T> type) {
    return await(
        () -> {
          Optional<T> first = pending(type).stream().findFirst();
          first.ifPresent(messages::remove);
          return first;
        });
  }

  public synchronized <T> List<T> pending(Class<T> type) {
    return messages.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** What {@code workspace/configuration} is answered with. */
  void answerWith(JsonObject section) {
    settings = section;
  }

  @Override
  public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics.put(params.getUri(), params);
    notifyAll();
  }

  @Override
  public void preview(JsonObject params) {
    add(params);
  }

  @Override
  public void showMessage(MessageParams params) {
    add(params);
  }

  @Override
  public void logMessage(MessageParams params) {
    add(params);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    add(params);
  }

  @Override
  public void telemetryEvent(Object event) {
    add(event);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return add(params);
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return add(params);
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    return add(Refresh.HINTS);
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    return add(Refresh.LENSES);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return CompletableFuture.completedFuture(List.of(settings));
  }

  private synchronized <T> CompletableFuture<T> add(Object message) {
    messages.add(message);
    notifyAll();
    return CompletableFuture.completedFuture(null);
  }

  private synchronized <T> T await(Supplier<Optional<T>> search) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Editor.PATIENCE_SECONDS);
    while (System.nanoTime() < deadline) {
      Optional<T> found = search.get();
      if (found.isPresent()) {
        return found.get();
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException interrupted) {
        throw new AssertionError(interrupted);
      }
    }
    throw new AssertionError("It never came. Diagnostics: " + diagnostics + ", other: " + messages);
  }
}
