package org.groundwork.server.ground;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.groundwork.api.Cancellation;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.CommandNames;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.server.workspace.View;
import org.groundwork.server.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Hands each command to the code that runs it, on a thread of its own. */
public final class CommandService implements Service {
  /** A response that is still given after a cancellation, with what the run has so far. */
  private static final class Response extends CompletableFuture<@Nullable Object> {
    private final Cancellation cancellation = new Cancellation();

    @Override
    public boolean cancel(boolean interrupt) {
      cancellation.cancel();
      return false;
    }
  }

  private final Requests requests;
  private final Map<String, Function<Call, @Nullable JsonObject>> commands;
  private final Map<Either<String, Integer>, Cancellation> running = new ConcurrentHashMap<>();

  /** {@code onChange} is told when a command may have changed diagnostics or figures. */
  public CommandService(Requests requests, Workspace workspace, Client client, Runnable onChange) {
    this.requests = requests;
    Queries queries = new Queries(client);
    ProgramChoice choice = new ProgramChoice(workspace, onChange);
    commands =
        Map.of(
            CommandNames.GROUND, new GroundCommand(client, onChange)::run,
            CommandNames.TEXT, queries::text,
            CommandNames.INSTANCES, queries::instances,
            CommandNames.SPLIT_TABLE, queries::splitTable,
            CommandNames.PROGRAMS, choice::list,
            CommandNames.SELECT_PROGRAM, choice::select);
  }

  @Override
  public void advertise(ServerCapabilities capabilities) {
    ExecuteCommandOptions options =
        new ExecuteCommandOptions(commands.keySet().stream().sorted().toList());
    options.setWorkDoneProgress(true);
    capabilities.setExecuteCommandProvider(options);
  }

  @JsonRequest("workspace/executeCommand")
  @SuppressWarnings("FutureReturnValueIgnored") // The response gets the result and any failure.
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    Either<String, Integer> given = params.getWorkDoneToken();
    Either<String, Integer> token =
        given != null ? given : Either.forLeft(UUID.randomUUID().toString());
    Response response = new Response();
    running.put(token, response.cancellation);
    requests
        .<@Nullable Object>onView(view -> execute(view, params, token, response.cancellation))
        .whenComplete(
            (result, failure) -> {
              running.remove(token);
              if (failure == null) {
                response.complete(result);
              } else {
                response.completeExceptionally(failure);
              }
            });
    return response;
  }

  @JsonNotification("window/workDoneProgress/cancel")
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    Cancellation cancellation = running.get(params.getToken());
    if (cancellation != null) {
      cancellation.cancel();
    }
  }

  @Override
  public void stop() {
    running.values().forEach(Cancellation::cancel);
  }

  private @Nullable JsonObject execute(
      View view,
      ExecuteCommandParams params,
      Either<String, Integer> token,
      Cancellation cancellation) {
    Function<Call, @Nullable JsonObject> command =
        commands.get(String.valueOf(params.getCommand()));
    if (command == null) {
      throw Arguments.invalid("there is no command " + params.getCommand());
    }
    Arguments arguments = new Arguments(params.getArguments());
    String uri = arguments.string("uri");
    Snapshot snapshot =
        Requests.snapshot(view, uri)
            .orElseThrow(() -> Arguments.invalid("cannot read a program at " + uri));
    return command.apply(
        new Call(snapshot, arguments, cancellation, token, params.getWorkDoneToken() != null));
  }
}
