package org.groundwork.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.InitializeParams;

/** The server as its own process, with the launcher's flags and the classes of this test run. */
final class ServerProcess {
  private static final Path FLAGS = Path.of("../bin/support/groundwork-lsp.flags").toAbsolutePath();

  private ServerProcess() {}

  static List<String> command() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        "@" + FLAGS,
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName(),
        "--stdio");
  }

  static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  static Editor connect(Process server, Path folder, Consumer<InitializeParams> setUp) {
    return new Editor(folder, server.getInputStream(), server.getOutputStream(), setUp);
  }
}
