package org.groundwork.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProcessTest {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stop() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void endsWithZeroAfterShutdownAndExit() throws Exception {
    Process server = start(ServerProcess.command());
    ServerProcess.connect(server, folder, params -> {}).close();
    assertThat(exitCode(server)).isZero();
  }

  @Test
  void endsWithItsInputEvenWhileGrounding() throws Exception {
    Process server = start(ServerProcess.command());
    Editor editor = ServerProcess.connect(server, folder, params -> {});
    editor.send(
        "groundwork.ground", editor.open("a.lp", WithEditor.ENDLESS).argument("output: 'out'"));
    editor.inbox().take(ProgressParams.class);
    editor.inbox().take(ProgressParams.class);
    server.getOutputStream().close();
    assertThat(exitCode(server)).isOne();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void endsWithTheProcessOfItsClient() throws Exception {
    Process client = start(List.of("sleep", "600"));
    Process server = start(ServerProcess.command());
    ServerProcess.connect(server, folder, params -> params.setProcessId((int) client.pid()));
    client.destroy();
    assertThat(exitCode(server)).isOne();
  }

  @Test
  void servesNeovim() throws Exception {
    Files.writeString(folder.resolve("a.lp"), "n(1..3).\nm(X) :- n(X).\na :- not a.\n");
    try (InputStream script = ProcessTest.class.getResourceAsStream("neovim.lua")) {
      Files.copy(Objects.requireNonNull(script), folder.resolve("neovim.lua"));
    }
    ProcessBuilder neovim =
        new ProcessBuilder(
                "nvim", "--headless", "--clean", "-n", "a.lp", "-c", "luafile neovim.lua")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("seen.txt").toFile());
    neovim.environment().put("SERVER", new Gson().toJson(ServerProcess.command()));
    neovim.environment().put("XDG_CACHE_HOME", folder.toString());
    neovim.environment().put("XDG_STATE_HOME", folder.toString());
    started.add(neovim.start());
    int code = exitCode(started.get(0));
    assertThat(folder.resolve("seen.txt"))
        .content(UTF_8)
        .contains(
            "diagnostic: odd-loop on line 3", "C(n) = 0** (estimated)", "Split literal: `n(X)`")
        .contains("grounding: complete", "Grounded a.lp", "after an edit: unsafe-variable");
    assertThat(code).isZero();
  }

  private Process start(List<String> command) throws IOException {
    Process process = ServerProcess.start(command);
    started.add(process);
    return process;
  }

  private static int exitCode(Process process) throws InterruptedException {
    assertThat(process.waitFor(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    return process.exitValue();
  }
}
