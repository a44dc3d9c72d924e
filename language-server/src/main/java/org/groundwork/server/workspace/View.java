package org.groundwork.server.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundwork.syntax.Source;

/** The workspace as one piece of work sees it. It finds the programs that a file belongs to. */
public final class View {
  private final Workspace workspace;
  private final Programs programs;
  private final Texts texts;
  private final Runnable checkpoint;

  View(Workspace workspace, Programs programs, Texts texts, Runnable checkpoint) {
    this.workspace = workspace;
    this.programs = programs;
    this.texts = texts;
    this.checkpoint = checkpoint;
  }

  public Texts texts() {
    return texts;
  }

  /** Throws when the work is no longer wanted. */
  public Runnable checkpoint() {
    return checkpoint;
  }

  /** The text of a file of ASP. A client may also send us the configurations. */
  public Optional<Source> source(String name) {
    return name.endsWith(".json") ? Optional.empty() : texts.find(name);
  }

  /** The nearest {@code groundwork.json}. */
  public Optional<Configuration> configuration(String name) {
    return texts
        .above(name, Configuration.FILE)
        .findFirst()
        .map(source -> new Configuration(source, texts, workspace.directory(source.name())));
  }

  /** The active program of a file. */
  public Program programOf(Source source) {
    return configured(source).orElseGet(() -> unconfigured(source));
  }

  /** The definitions of all the programs of a file, in the order in which they are written. */
  public List<Definition> definitionsWith(Source source) {
    List<Definition> found =
        entries(source).stream().filter(entry -> holds(entry, source)).toList();
    return found.isEmpty() ? List.of(unconfigured(source).definition()) : found;
  }

  public List<Program> programsWith(Source source) {
    return definitionsWith(source).stream().map(this::program).toList();
  }

  public Program program(Definition definition) {
    return programs.get(definition, texts, checkpoint);
  }

  private List<Definition> entries(Source source) {
    return configuration(source.name()).map(Configuration::definitions).orElse(List.of());
  }

  private Optional<Program> configured(Source source) {
    return entries(source).stream()
        .sorted(Comparator.comparingLong(workspace::timeOfSelection).reversed())
        .filter(entry -> holds(entry, source))
        .findFirst()
        .map(this::program);
  }

  private boolean holds(Definition definition, Source source) {
    return definition.files().contains(source.name())
        || program(definition).file(source).isPresent();
  }

  /** The largest among the file's own program and those of the open files that hold it. */
  private Program unconfigured(Source source) {
    Program largest = alone(source);
    for (Buffer buffer : texts.buffers()) {
      Optional<Source> other = source(buffer.source().name());
      if (other.isPresent() && !other.get().equals(source)) {
        Program program = configured(other.get()).orElseGet(() -> alone(other.get()));
        if (program.file(source).isPresent() && size(program) > size(largest)) {
          largest = program;
        }
      }
    }
    return largest;
  }

  private Program alone(Source source) {
    String name = source.name();
    List<String> files =
        Stream.concat(Stream.of(name), AdditionalFiles.of(name, texts).stream())
            .distinct()
            .toList();
    return program(
        new Definition(
            Names.brief(name), files, Map.of(), Definition.BASE, workspace.directory(name)));
  }

  private static int size(Program program) {
    return program.loaded().files().size();
  }
}
