package org.groundwork.server;

import java.util.List;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.workspace.Buffer;
import org.groundwork.server.workspace.Names;
import org.groundwork.server.workspace.Workspace;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.jspecify.annotations.Nullable;

/** Keeps the server's buffers, folders and settings the same as the client's. */
public final class Synchronisation implements Service {
  private final Workspace workspace;
  private final Client client;
  private final Runnable onChange;

  Synchronisation(Workspace workspace, Client client, Runnable onChange) {
    this.workspace = workspace;
    this.client = client;
    this.onChange = onChange;
  }

  @Override
  public void advertise(ServerCapabilities capabilities) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    capabilities.setTextDocumentSync(sync);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
  }

  @JsonNotification
  public void initialized(InitializedParams params) {
    configure(null);
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem document = params.getTextDocument();
    Source source = Source.of(Names.of(document.getUri()), document.getText());
    workspace.put(document.getUri(), document.getVersion(), source);
    onChange.run();
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    Buffer buffer =
        workspace.texts().buffer(Names.of(params.getTextDocument().getUri())).orElse(null);
    if (buffer == null) {
      return;
    }
    Source source = buffer.source();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      source = apply(change, source);
    }
    Integer version = params.getTextDocument().getVersion();
    workspace.put(buffer.uri(), version == null ? buffer.version() + 1 : version, source);
    onChange.run();
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams params) {
    workspace.close(Names.of(params.getTextDocument().getUri()));
    onChange.run();
  }

  /** The server looks at the disk by itself, so this only makes it look sooner. */
  @JsonNotification("workspace/didChangeWatchedFiles")
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    onChange.run();
  }

  @JsonNotification("workspace/didChangeWorkspaceFolders")
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> workspace.removeFolder(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> workspace.addFolder(folder.getUri()));
    onChange.run();
  }

  @JsonNotification("workspace/didChangeConfiguration")
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    configure(params.getSettings());
  }

  /** If the client fails to answer, the settings stay as they are. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void configure(@Nullable Object sent) {
    client.configure(sent).thenRun(onChange);
  }

  private static Source apply(TextDocumentContentChangeEvent change, Source source) {
    if (change.getRange() == null) {
      return Source.of(source.name(), change.getText());
    }
    Range range = Positions.range(source, change.getRange());
    return Source.of(
        source.name(), source.edited(List.of(new Diagnostic.Edit(range, change.getText()))));
  }
}
