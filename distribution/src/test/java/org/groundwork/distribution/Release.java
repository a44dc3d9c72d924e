package org.groundwork.distribution;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The release archive, unpacked in a path with a space, and a shell that has it on its path. */
record Release(Path home, Path folder) {
  /** What a script did. In a pipeline, the exit code is that of the last command that failed. */
  record Run(int exitCode, String out, String err) {}

  static Release unpack(Path home) throws IOException, InterruptedException {
    String name = System.getProperty("release");
    Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
    Path tools = Files.createDirectory(home.resolve("my tools"));
    ProcessBuilder tar = new ProcessBuilder("tar", "-xzf", archive.toString());
    assertThat(tar.directory(tools.toFile()).start().waitFor()).isZero();
    return new Release(home, tools.resolve(name));
  }

  /** Runs a Bash script in an empty folder. {@code $RELEASE} is the unpacked archive. */
  Run run(String script) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(home, "run");
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    Path file = Files.writeString(scratch.resolve("script"), script);
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-o", "pipefail", file.toString())
            .directory(Files.createDirectory(scratch.resolve("work")).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("RELEASE", folder.toString());
    environment.put("PATH", folder.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("XDG_CACHE_HOME", home.resolve("cache").toString());
    // Java announces these on standard error.
    environment.remove("JAVA_TOOL_OPTIONS");
    environment.remove("JDK_JAVA_OPTIONS");
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(180, SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("hangs: " + script);
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
