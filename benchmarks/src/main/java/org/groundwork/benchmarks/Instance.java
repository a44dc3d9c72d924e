package org.groundwork.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Input;
import org.groundwork.api.Options;
import org.groundwork.pipeline.Grounding;
import org.groundwork.pipeline.Inputs;
import org.groundwork.pipeline.Outcome;

/** The files and constants of one program. Closing it deletes the files that were generated. */
final class Instance implements AutoCloseable {
  private static final Path ENCODINGS = Path.of("test-programs", "benchmarks");

  private final List<Path> files = new ArrayList<>();
  private final List<Path> generated = new ArrayList<>();
  private final Map<String, String> constants = new LinkedHashMap<>();

  private Instance() {}

  static Instance of(String... encodings) {
    Instance instance = new Instance();
    for (String encoding : encodings) {
      instance.files.add(ENCODINGS.resolve(encoding));
    }
    return instance;
  }

  Instance with(String constant, int value) {
    constants.put(constant, Integer.toString(value));
    return this;
  }

  Instance with(Stream<String> lines) throws IOException {
    Path file = Files.createTempFile("groundwork-instance", ".lp");
    generated.add(file);
    files.add(file);
    Files.write(file, lines.toList());
    return this;
  }

  /** The command line on which {@code grounder} grounds this instance. */
  List<String> command(String... grounder) {
    List<String> words = new ArrayList<>(List.of(grounder));
    files.forEach(file -> words.add(file.toString()));
    constants.forEach((name, value) -> words.addAll(List.of("-c", name + "=" + value)));
    return words;
  }

  /** Grounds it in this process, from reading the files to writing aspif. */
  Outcome ground(Options.Builder settings, OutputStream output) {
    Options options = settings.constants(constants).build();
    Inputs inputs = Inputs.of(files.stream().map(Input::file).toList(), options);
    Outcome outcome = Grounding.run(inputs, options, output, new Cancellation());
    if (!outcome.status().isWhole()) {
      throw new IllegalStateException(files + " was not grounded: " + outcome.diagnostics());
    }
    return outcome;
  }

  /** As {@link #ground(Options.Builder, OutputStream)}, and discards the ground program. */
  Outcome ground(Options.Builder settings) {
    return ground(settings, OutputStream.nullOutputStream());
  }

  @Override
  public void close() throws IOException {
    for (Path file : generated) {
      Files.delete(file);
    }
  }
}
