package org.groundwork.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.groundwork.server.cost.CostService;
import org.groundwork.server.diagnostics.FixService;
import org.groundwork.server.diagnostics.Publisher;
import org.groundwork.server.ground.CommandService;
import org.groundwork.server.ground.PreviewService;
import org.groundwork.server.language.LanguageService;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Remote;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.workspace.Workspace;

/** Puts the services together and connects them to one client. */
final class Server {
  /** Room for recursion over the deepest term that the parser accepts. */
  private static final long STACK_BYTES = 16L << 20;

  private static final long GRACE_SECONDS = 2;

  private final ExecutorService workers = Executors.newCachedThreadPool(Server::thread);
  private final Workspace workspace = new Workspace();
  private final Client client = new Client();
  private final Publisher publisher = new Publisher(workspace, client);
  private final List<Service> services;
  private final Lifecycle lifecycle;

  Server() {
    Requests requests = new Requests(workspace, workers);
    LanguageService language = new LanguageService(requests, client);
    services =
        List.of(
            new Synchronisation(workspace, client, publisher::wake),
            publisher,
            new FixService(requests, client),
            new CostService(requests, client, language::documentation),
            new CommandService(requests, workspace, client, publisher::wake),
            new PreviewService(requests, client, publisher::wake),
            language);
    lifecycle = new Lifecycle(workspace, client, services);
  }

  /** Serves until the client leaves, and returns the exit code. */
  @SuppressWarnings("FutureReturnValueIgnored")
  int serve(InputStream in, OutputStream out) {
    List<Object> handlers = new ArrayList<>(services);
    handlers.add(lifecycle);
    ExecutorService reader = Executors.newSingleThreadExecutor(Server::thread);
    Launcher<Remote> launcher =
        new Launcher.Builder<Remote>()
            .setLocalServices(handlers)
            .setRemoteInterface(Remote.class)
            .setClassLoader(Server.class.getClassLoader())
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .create();
    client.connect(launcher.getRemoteProxy());
    workers.execute(publisher);
    launcher.startListening();
    // The reader has one thread, so this runs when the input has ended.
    reader.execute(lifecycle::exit);
    reader.shutdown();
    int code = lifecycle.awaitExit();
    stop();
    return code;
  }

  /** Ends all work, and gives an export the time to remove its draft. */
  void stop() {
    services.forEach(Service::stop);
    workers.shutdown();
    try {
      workers.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "groundwork-server", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
