package org.groundwork.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The start and the end of a session with a client. */
public final class Lifecycle {
  private final Workspace workspace;
  private final Client client;
  private final List<Service> services;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean shutDown;

  Lifecycle(Workspace workspace, Client client, List<Service> services) {
    this.workspace = workspace;
    this.client = client;
    this.services = services;
  }

  @JsonRequest
  @SuppressWarnings("deprecation") // Clients without workspace folders still send rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    client.initialize(params);
    if (params.getWorkspaceFolders() != null) {
      params.getWorkspaceFolders().forEach(folder -> workspace.addFolder(folder.getUri()));
    } else if (params.getRootUri() != null) {
      workspace.addFolder(params.getRootUri());
    }
    if (params.getProcessId() != null) {
      // In a container the client's process is not visible. The end of the input then has to do.
      ProcessHandle.of(params.getProcessId()).ifPresent(this::exitWith);
    }
    ServerCapabilities capabilities = new ServerCapabilities();
    services.forEach(service -> service.advertise(capabilities));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("Groundwork")));
  }

  @JsonRequest
  public CompletableFuture<@Nullable Object> shutdown() {
    shutDown = true;
    services.forEach(Service::stop);
    return CompletableFuture.completedFuture(null);
  }

  @JsonNotification
  public void exit() {
    exitCode.complete(shutDown ? 0 : 1);
  }

  /** The exit code. */
  int awaitExit() {
    return exitCode.join();
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void exitWith(ProcessHandle parent) {
    if (!parent.equals(ProcessHandle.current())) {
      parent.onExit().thenRun(this::exit);
    }
  }
}
