package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** An editor for tests, with a folder as its workspace and a real connection to a server. */
public final class Editor implements AutoCloseable {
  /** Only a test that is going to fail waits this long. */
  static final long PATIENCE_SECONDS = 60;

  private static final String CAPABILITIES =
      """
      {"workspace": {"inlayHint": {"refreshSupport": true}, "codeLens": {"refreshSupport": true}},
       "window": {"workDoneProgress": true}}
      """;

  private final Path folder;
  private final OutputStream toServer;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Inbox inbox = new Inbox();
  private final Map<String, Document> open = new HashMap<>();
  private final LanguageServer server;
  private final ServerCapabilities capabilities;

  Editor(
      Path folder,
      InputStream fromServer,
      OutputStream toServer,
      Consumer<InitializeParams> setUp) {
    this.folder = folder;
    this.toServer = toServer;
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(inbox, LanguageServer.class, fromServer, toServer, threads, null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
    params.setCapabilities(new Gson().fromJson(CAPABILITIES, ClientCapabilities.class));
    setUp.accept(params);
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  public static Editor start(Path folder) {
    return start(folder, params -> {});
  }

  /** Starts a server in this process, after {@code setUp} has had its say on what it is told. */
  public static Editor start(Path folder, Consumer<InitializeParams> setUp) {
    try {
      Pipe requests = Pipe.open();
      Pipe responses = Pipe.open();
      Thread server = new Thread(() -> serve(requests, responses));
      server.setDaemon(true);
      server.start();
      return new Editor(folder, input(responses), Channels.newOutputStream(requests.sink()), setUp);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public ServerCapabilities capabilities() {
    return capabilities;
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public WorkspaceService workspace() {
    return server.getWorkspaceService();
  }

  public Inbox inbox() {
    return inbox;
  }

  public Path path(String file) {
    return folder.resolve(file);
  }

  public String uri(String file) {
    return path(file).toUri().toString();
  }

  /** Writes a file to the disk, without telling the server. */
  public void write(String file, String text) {
    try {
      Files.createDirectories(path(file).getParent());
      Files.writeString(path(file), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Opens a buffer, and leaves the disk alone. {@code $0} in the text marks the cursor. */
  public Document open(String file, String marked) {
    return openUri(uri(file), marked);
  }

  public Document openUri(String uri, String marked) {
    Document document = new Document(this, uri, marked);
    open.put(uri, document);
    return document;
  }

  /** Makes an edit in the open documents, all of whose files must be open. */
  public void apply(WorkspaceEdit edit) {
    edit.getChanges().forEach((uri, edits) -> open.get(uri).apply(edits));
  }

  public void configure(String json) {
    workspace()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(json)));
  }

  public CompletableFuture<Object> send(String command, JsonElement argument) {
    return workspace().executeCommand(new ExecuteCommandParams(command, List.of(argument)));
  }

  public void cancelProgress(Either<String, Integer> token) {
    server.cancelProgress(new WorkDoneProgressCancelParams(token));
  }

  /** The answer. An error comes as the cause of a {@code CompletionException}. */
  public <T> T await(CompletableFuture<T> request) {
    return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Sends bytes as they are. */
  void sendRaw(byte[] bytes) throws IOException {
    toServer.write(bytes);
    toServer.flush();
  }

  @Override
  public void close() {
    await(server.shutdown());
    server.exit();
    threads.shutdown();
    try (toServer) {
      assertThat(threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS))
          .as("the server has hung up")
          .isTrue();
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }

  private static void serve(Pipe requests, Pipe responses) {
    try (OutputStream out = Channels.newOutputStream(responses.sink())) {
      new Server().serve(input(requests), out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static InputStream input(Pipe pipe) {
    return new BufferedInputStream(Channels.newInputStream(pipe.source()));
  }
}
