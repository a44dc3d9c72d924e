package org.groundwork.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Loads one program: add its files and texts, then call {@link #load} once. Each file is read once,
 * and every fault becomes a diagnostic.
 */
public final class Loader {
  private static final String UNREADABLE = "unreadable-file";

  /** A file that is being gone through, and how far. */
  private static final class Cursor {
    private final ParsedFile file;
    private final @Nullable Path path;
    private int statement;
    private int run;

    Cursor(ParsedFile file, @Nullable Path path) {
      this.file = file;
      this.path = path;
    }
  }

  private final Sources sources;
  private final List<ParsedFile> files = new ArrayList<>();
  private final Map<Source, Path> paths = new LinkedHashMap<>();
  private final Map<Path, Source> byIdentity = new HashMap<>();
  private final Map<Range, Source> includes = new LinkedHashMap<>();
  private final List<Statement.Const> definitions = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Deque<Cursor> open = new ArrayDeque<>();

  public Loader(Sources sources) {
    this.sources = sources;
  }

  /** Adds a file and those that it includes. A relative path starts at the working directory. */
  public void addFile(Path path) {
    if (byIdentity.containsKey(sources.identity(path))) {
      return;
    }
    try {
      add(sources.read(path, false), path);
    } catch (IOException failure) {
      diagnostics.add(unreadable(Source.of(path.toString(), "").range(0, 0), path, failure));
    }
  }

  /** Adds a text that is not a file, and the files that it includes. */
  public void addSource(Source source) {
    add(source, null);
  }

  /**
   * Finishes the program.
   *
   * @param constants the text of a term for each name, which overrides a {@code #const}
   * @param parts the parts to ground, such as {@code base} and {@code step(1..5),check(5)}
   */
  public LoadedProgram load(Map<String, String> constants, List<String> parts) {
    Constants values = new Constants(definitions, constants, diagnostics);
    Parts selection = new Parts(values, sources.checkpoint(), diagnostics);
    selection.select(blocks, parts);
    return new LoadedProgram(
        files,
        paths,
        includes,
        selection.statements(),
        selection.skipped(),
        selection.facts(),
        selection.skippedFacts(),
        values.defined(),
        diagnostics);
  }

  /** As in gringo, an included file starts in the current part, and {@code base} follows it. */
  private void add(Source source, @Nullable Path path) {
    blocks.add(new Block(null));
    enter(source, path);
    while (!open.isEmpty()) {
      Cursor cursor = open.element();
      List<Statement> statements = cursor.file.statements();
      if (cursor.statement < statements.size()) {
        Statement statement = statements.get(cursor.statement++);
        takeFacts(cursor, statement.range().start());
        take(statement, cursor.path);
      } else {
        takeFacts(cursor, Integer.MAX_VALUE);
        open.pop();
        blocks.add(new Block(null));
      }
    }
  }

  private void enter(Source source, @Nullable Path path) {
    if (path != null) {
      paths.put(source, sources.absolute(path));
      byIdentity.put(sources.identity(path), source);
    }
    ParsedFile file = sources.parse(source);
    files.add(file);
    diagnostics.addAll(file.diagnostics());
    open.push(new Cursor(file, path));
  }

  private void takeFacts(Cursor cursor, int before) {
    List<Range> runs = cursor.file.factRuns();
    while (cursor.run < runs.size() && runs.get(cursor.run).start() < before) {
      currentBlock().facts().add(runs.get(cursor.run++));
    }
  }

  private void take(Statement statement, @Nullable Path path) {
    if (statement instanceof Statement.Part part) {
      blocks.add(new Block(part));
    } else if (statement instanceof Statement.Const definition) {
      definitions.add(definition);
    } else if (statement instanceof Statement.Script script) {
      diagnostics.add(NotGrounded.script(script));
    } else if (!(statement instanceof Statement.Include include)) {
      currentBlock().statements().add(statement);
    } else if (include.builtIn() && include.path().equals("incmode")) {
      diagnostics.add(NotGrounded.incrementalMode(include));
    } else {
      include(include, path);
    }
  }

  private void include(Statement.Include include, @Nullable Path including) {
    Path path = include.builtIn() ? null : sources.find(include.path(), including);
    if (path == null) {
      diagnostics.add(notFound(include));
      return;
    }
    Source source = byIdentity.get(sources.identity(path));
    if (source != null) {
      String message = "this file is already part of the program, and is read only once";
      diagnostics.add(new Diagnostic(Severity.INFO, "file-included", include.pathRange(), message));
    } else {
      try {
        source = sources.read(path, true);
      } catch (IOException failure) {
        diagnostics.add(unreadable(include.pathRange(), path, failure));
        return;
      }
      enter(source, path);
    }
    includes.put(include.pathRange(), source);
  }

  private Block currentBlock() {
    return blocks.get(blocks.size() - 1);
  }

  private static Diagnostic notFound(Statement.Include include) {
    Range place = include.pathRange();
    return new Diagnostic(Severity.ERROR, UNREADABLE, place, "cannot find " + place.text())
        .withHelp(
            include.builtIn()
                ? "Put the name of a file in double quotes."
                : "#include looks in the working directory, then beside this file, then in the"
                    + " folders of CLINGOPATH.");
  }

  private static Diagnostic unreadable(Range place, Path path, IOException failure) {
    String message = "cannot read " + path + ": " + failure.getMessage();
    return new Diagnostic(Severity.ERROR, UNREADABLE, place, message);
  }
}
