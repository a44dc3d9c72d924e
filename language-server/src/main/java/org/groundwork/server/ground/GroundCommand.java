package org.groundwork.server.ground;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.groundwork.api.Options;
import org.groundwork.export.StagedFile;
import org.groundwork.pipeline.Grounding;
import org.groundwork.pipeline.Outcome;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.workspace.Definition;
import org.groundwork.server.workspace.Names;
import org.groundwork.server.workspace.Program;

/** {@code groundwork.ground}. */
final class GroundCommand {
  private final Client client;
  private final Runnable onMeasured;

  GroundCommand(Client client, Runnable onMeasured) {
    this.client = client;
    this.onMeasured = onMeasured;
  }

  JsonObject run(Call call) {
    Definition definition = call.snapshot().program().definition();
    Program program = call.snapshot().view().program(definition.with(call.arguments().constants()));
    Options.Builder builder = Budgets.full(call.arguments().options());
    Optional<Path> output =
        call.arguments().optionalString("output").map(name -> output(name, program));
    Outcome outcome;
    try (ProgressBar bar =
        new ProgressBar(
            client, call.token(), call.clientsToken(), "Grounding " + definition.name())) {
      Options options = builder.progress(bar::report).build();
      outcome =
          output.isPresent()
              ? export(program, options, output.get(), call)
              : Grounding.run(
                  program.loaded(), options, OutputStream.nullOutputStream(), call.cancellation());
    }
    program.record(outcome);
    onMeasured.run();
    if (!client.settings().views()) {
      client.remote().showMessage(Results.summary(program, outcome));
    }
    return Results.report(program, outcome);
  }

  private static Outcome export(Program program, Options options, Path path, Call call) {
    try (StagedFile file = StagedFile.open(path)) {
      Outcome outcome =
          Grounding.run(program.loaded(), options, file.stream(), call.cancellation());
      if (outcome.status().isWhole()) {
        file.commit();
      }
      return outcome;
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    } catch (UncheckedIOException failure) {
      throw cannotWrite(path, Objects.requireNonNull(failure.getCause()));
    }
  }

  private static Path output(String name, Program program) {
    Path path;
    try {
      path = program.definition().directory().resolve(Names.of(name)).normalize();
    } catch (InvalidPathException wrong) {
      throw Arguments.invalid("output is not a path: " + wrong.getReason());
    }
    // A pipe could block for ever, and /dev/stdout is where the protocol goes.
    if (Files.exists(path) && !Files.isRegularFile(path) && !path.equals(Path.of("/dev/null"))) {
      throw Arguments.invalid("cannot write " + path + ": it is a folder, a device or a pipe");
    }
    String identity = Names.identity(path.toString());
    if (program.loaded().files().stream()
        .anyMatch(file -> Names.identity(file.source().name()).equals(identity))) {
      throw Arguments.invalid("cannot write " + path + ": it is a file of the program");
    }
    return path;
  }

  private static ResponseErrorException cannotWrite(Path path, IOException failure) {
    return Requests.error(
        ResponseErrorCode.RequestFailed,
        "cannot write " + path + ": " + StagedFile.reason(failure));
  }
}
