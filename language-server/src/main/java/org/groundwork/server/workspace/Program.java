package org.groundwork.server.workspace;

import java.util.Map;
import java.util.Optional;
import org.groundwork.api.Cancellation;
import org.groundwork.load.LoadedProgram;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;

/** A program with the texts that it had at one moment. An edit makes a new one. */
public final class Program {
  private final Definition definition;
  private final LoadedProgram loaded;

  /** Every name that loading asked for, with the answer. */
  private final Map<String, Optional<Source>> inputs;

  private final Cancellation outdated = new Cancellation();

  Program(Definition definition, LoadedProgram loaded, Map<String, Optional<Source>> inputs) {
    this.definition = definition;
    this.loaded = loaded;
    this.inputs = inputs;
  }

  public Definition definition() {
    return definition;
  }

  public LoadedProgram loaded() {
    return loaded;
  }

  public Optional<ParsedFile> file(Source source) {
    return loaded.files().stream().filter(file -> file.source().equals(source)).findFirst();
  }

  boolean isCurrent(Texts texts) {
    return !outdated.isCancelled()
        && inputs.entrySet().stream()
            .allMatch(input -> texts.find(input.getKey()).equals(input.getValue()));
  }

  /** Stops the work on this program. */
  void outdate() {
    outdated.cancel();
  }
}
