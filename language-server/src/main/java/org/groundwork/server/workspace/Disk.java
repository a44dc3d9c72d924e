package org.groundwork.server.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.groundwork.syntax.Source;
import org.jspecify.annotations.Nullable;

/** The files that programs are made of. Each is read again only when it has changed. */
final class Disk {
  private record Stamp(FileTime modified, long size, @Nullable Object inode) {}

  private record Entry(Stamp stamp, Source source, long lastUse) {}

  private static final long MAX_BYTES = Integer.MAX_VALUE - 16;

  private final Map<String, Entry> entries = new HashMap<>();

  /** The text of a regular file. A pipe would block the server, so it is never opened. */
  synchronized Optional<Source> read(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!file.isRegularFile() || file.size() > MAX_BYTES) {
        return Optional.empty();
      }
      Stamp stamp = new Stamp(file.lastModifiedTime(), file.size(), file.fileKey());
      String identity = Names.identity(path.toString());
      Entry last = entries.get(identity);
      Source source =
          last != null && last.stamp().equals(stamp)
              ? last.source()
              : Source.decode(path.toString(), Files.readAllBytes(path));
      entries.put(identity, new Entry(stamp, source, System.nanoTime()));
      return Optional.of(source);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  synchronized void forgetUnusedSince(long nanoTime) {
    entries.values().removeIf(entry -> entry.lastUse() - nanoTime < 0);
  }
}
