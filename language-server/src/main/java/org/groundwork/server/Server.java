package org.groundwork.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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

  private Server() {}

  /** Serves until the client leaves, and then gives the exit code. */
  static CompletableFuture<Integer> start(InputStream in, OutputStream out) {
    ExecutorService threads = Executors.newCachedThreadPool(Server::thread);
    Workspace workspace = new Workspace();
    Client client = new Client();
    Requests requests = new Requests(workspace, threads);
    Publisher publisher = new Publisher(workspace, client);
    LanguageService language = new LanguageService(requests, client);
    List<Service> services =
        List.of(
            new Synchronisation(workspace, client, publisher::wake),
            new FixService(requests, client),
            new CostService(requests, client, language::documentation),
            new CommandService(requests, workspace, client, publisher::wake),
            new PreviewService(requests, client, publisher::wake),
            language);
    Lifecycle lifecycle = new Lifecycle(workspace, client, services);

    List<Object> handlers = new ArrayList<>(services);
    handlers.add(lifecycle);
    Launcher<Remote> launcher =
        new Launcher.Builder<Remote>()
            .setLocalServices(handlers)
            .setRemoteInterface(Remote.class)
            .setClassLoader(Server.class.getClassLoader())
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .create();
    client.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(publisher);
    threads.execute(() -> exitAfter(listening, lifecycle));
    return lifecycle.exitCode().whenComplete((code, failure) -> threads.shutdownNow());
  }

  private static void exitAfter(Future<Void> listening, Lifecycle lifecycle) {
    try {
      listening.get();
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      System.getLogger(Server.class.getName())
          .log(System.Logger.Level.ERROR, "The connection failed.", failure);
    }
    lifecycle.exit();
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "groundwork-server", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
