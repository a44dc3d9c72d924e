package org.groundwork.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.groundwork.api.Input;
import org.groundwork.api.Options;
import org.groundwork.load.LoadedProgram;
import org.groundwork.load.Loader;
import org.groundwork.load.Sources;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.Workers;

/**
 * The files and texts of a program, not yet read. Applied to workers it loads them, so that loading
 * counts towards the limits of a grounding.
 */
public final class Inputs implements Function<Workers, LoadedProgram> {
  private sealed interface Entry {}

  private record OnDisk(Path path) implements Entry {}

  private record InMemory(Source source) implements Entry {}

  private final List<Entry> entries = new ArrayList<>();
  private final Options options;

  /** No inputs yet, with the constants and parts of {@code options}. */
  public Inputs(Options options) {
    this.options = options;
  }

  public static Inputs of(List<Input> given, Options options) {
    Inputs inputs = new Inputs(options);
    for (Input input : given) {
      if (input instanceof Input.Text text) {
        inputs.add(Source.of(text.name(), text.text()));
      } else {
        inputs.add(((Input.File) input).path());
      }
    }
    return inputs;
  }

  public void add(Path path) {
    entries.add(new OnDisk(path));
  }

  public void add(Source source) {
    entries.add(new InMemory(source));
  }

  @Override
  public LoadedProgram apply(Workers workers) {
    Loader loader = new Loader(new Sources(Path.of("").toAbsolutePath(), workers));
    for (Entry entry : entries) {
      if (entry instanceof OnDisk file) {
        loader.addFile(file.path());
      } else {
        loader.addSource(((InMemory) entry).source());
      }
    }
    return loader.load(options.constants(), options.parts());
  }
}
