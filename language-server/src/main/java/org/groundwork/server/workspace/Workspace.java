package org.groundwork.server.workspace;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.groundwork.syntax.Source;

/**
 * Everything that changes while the user works. One thread changes the buffers; all others read
 * through a {@link View}.
 */
public final class Workspace {
  private static final Duration RETENTION = Duration.ofMinutes(1);

  private final Disk disk = new Disk();
  private final Programs programs = new Programs();
  private final List<Path> folders = new CopyOnWriteArrayList<>();
  private final Map<List<Object>, Long> selections = new ConcurrentHashMap<>();
  private final AtomicLong selectionCount = new AtomicLong();
  private volatile Texts texts = new Texts(disk);

  public Texts texts() {
    return texts;
  }

  public View view(Texts seen, Runnable checkpoint) {
    return new View(this, programs, seen, checkpoint);
  }

  /** Opens a document or gives it a new text. All that is known about an equal text stays. */
  public void put(String uri, int version, Source source) {
    Optional<Source> last = texts.find(source.name());
    Source kept =
        last.filter(old -> old.name().equals(source.name()))
            .filter(old -> Arrays.equals(old.bytes(), source.bytes()))
            .orElse(source);
    texts = texts.with(new Buffer(uri, version, kept));
    last.filter(old -> !old.equals(kept)).ifPresent(programs::outdate);
  }

  public void close(String name) {
    texts.buffer(name).ifPresent(buffer -> texts = texts.without(buffer));
  }

  public void addFolder(String uri) {
    Names.path(Names.of(uri)).ifPresent(folders::add);
  }

  public void removeFolder(String uri) {
    Names.path(Names.of(uri)).ifPresent(folders::remove);
  }

  /** Makes a program the active one for each of its files. */
  public void select(Definition definition) {
    selections.put(selectionKey(definition), selectionCount.incrementAndGet());
  }

  /** Frees the files and programs that nothing has asked for lately. */
  public void forgetUnused() {
    long since = System.nanoTime() - RETENTION.toNanos();
    programs.forgetUnusedSince(since);
    disk.forgetUnusedSince(since);
  }

  /** Larger for a later selection, and 0 for none. */
  long timeOfSelection(Definition definition) {
    return selections.getOrDefault(selectionKey(definition), 0L);
  }

  /** What stands for the working directory: a file's workspace folder, or else its own. */
  Path directory(String name) {
    Optional<Path> path = Names.path(name);
    if (path.isEmpty()) {
      return folders.stream().findFirst().orElse(Path.of("").toAbsolutePath());
    }
    return folders.stream()
        .filter(path.get()::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .or(() -> path.map(Path::getParent))
        .orElse(path.get());
  }

  /** A selection outlives a change to the program's constants or files. */
  private static List<Object> selectionKey(Definition definition) {
    return List.of(definition.directory(), definition.name());
  }
}
