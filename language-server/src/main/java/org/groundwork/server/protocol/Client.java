package org.groundwork.server.protocol;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** The editor at the other end: what it can do, and how its user has set it. */
public final class Client {
  /** Counted so that a late answer cannot undo newer settings. */
  private final AtomicInteger configurations = new AtomicInteger();

  private volatile @Nullable Remote remote;
  private volatile ClientCapabilities capabilities = new ClientCapabilities();
  private volatile Settings initial = Settings.DEFAULTS;
  private volatile Settings settings = Settings.DEFAULTS;

  public void connect(Remote proxy) {
    remote = proxy;
  }

  public void initialize(InitializeParams params) {
    capabilities = Objects.requireNonNullElse(params.getCapabilities(), capabilities);
    if (params.getInitializationOptions() instanceof JsonElement options) {
      initial = Settings.DEFAULTS.with(options);
      settings = initial;
    }
  }

  public Remote remote() {
    return Objects.requireNonNull(remote);
  }

  public ClientCapabilities capabilities() {
    return capabilities;
  }

  /** The same object for as long as no new settings arrive. */
  public Settings settings() {
    return settings;
  }

  /** Takes the settings that the client has sent, or if there are none asks for them. */
  public CompletableFuture<Void> configure(@Nullable Object sent) {
    int turn = configurations.incrementAndGet();
    if (sent instanceof JsonElement json
        && json.isJsonObject()
        && !json.getAsJsonObject().isEmpty()) {
      settings = initial.with(json);
    } else if (can(WorkspaceClientCapabilities::getConfiguration)) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(Settings.SECTION);
      return remote()
          .configuration(new ConfigurationParams(List.of(item)))
          .thenAccept(
              sections -> {
                if (turn == configurations.get()
                    && !sections.isEmpty()
                    && sections.get(0) instanceof JsonElement section) {
                  settings = initial.with(section);
                }
              });
    } else if (sent != null) {
      settings = initial;
    }
    return CompletableFuture.completedFuture(null);
  }

  public boolean showsProgress() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(WindowClientCapabilities::getWorkDoneProgress)
        .orElse(false);
  }

  /** Has the client ask again for inlay hints and code lenses. Its answer changes nothing. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void refreshFigures() {
    if (workspace()
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
        .orElse(false)) {
      remote().refreshInlayHints();
    }
    if (workspace()
        .map(WorkspaceClientCapabilities::getCodeLens)
        .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
        .orElse(false)) {
      remote().refreshCodeLenses();
    }
  }

  private boolean can(Function<WorkspaceClientCapabilities, Boolean> capability) {
    return workspace().map(capability).orElse(false);
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(capabilities.getWorkspace());
  }
}
