package org.groundwork.server.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundwork.syntax.Source;

/** The buffers that were open at one moment, laid over the disk. Immutable. */
public final class Texts {
  private final Disk disk;
  private final long revision;

  /** By {@link Names#identity}, in the order of opening. */
  private final Map<String, Buffer> buffers;

  Texts(Disk disk) {
    this(disk, 0, Map.of());
  }

  private Texts(Disk disk, long revision, Map<String, Buffer> buffers) {
    this.disk = disk;
    this.revision = revision;
    this.buffers = buffers;
  }

  public Collection<Buffer> buffers() {
    return buffers.values();
  }

  public Optional<Buffer> buffer(String name) {
    Buffer buffer = buffers.get(name);
    return Optional.ofNullable(buffer != null ? buffer : buffers.get(Names.identity(name)));
  }

  /** The text of a name: the same object for as long as it is unchanged. */
  public Optional<Source> find(String name) {
    return buffer(name).map(Buffer::source).or(() -> Names.path(name).flatMap(disk::read));
  }

  /** The URI by which the client knows a source. */
  public String uri(String name) {
    return buffer(name)
        .map(Buffer::uri)
        .or(() -> Names.path(name).map(path -> path.toUri().toString()))
        .orElse(name);
  }

  boolean exists(String name) {
    return buffer(name).isPresent() || Names.path(name).filter(Files::isRegularFile).isPresent();
  }

  /** The files with these names in the folder of {@code name} and in those above, nearest first. */
  Stream<Source> above(String name, String... fileNames) {
    return Stream.iterate(
            Names.path(name).map(Path::getParent).orElse(null), Objects::nonNull, Path::getParent)
        .flatMap(folder -> Stream.of(fileNames).map(folder::resolve))
        .flatMap(path -> find(path.toString()).stream());
  }

  /** Grows with every change to the buffers. */
  long revision() {
    return revision;
  }

  Texts with(Buffer buffer) {
    Map<String, Buffer> changed = new LinkedHashMap<>(buffers);
    changed.put(Names.identity(buffer.source().name()), buffer);
    return new Texts(disk, revision + 1, changed);
  }

  Texts without(Buffer buffer) {
    Map<String, Buffer> changed = new LinkedHashMap<>(buffers);
    changed.values().remove(buffer);
    return new Texts(disk, revision + 1, changed);
  }
}
