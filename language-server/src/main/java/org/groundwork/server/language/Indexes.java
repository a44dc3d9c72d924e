package org.groundwork.server.language;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.groundwork.syntax.tree.ParsedFile;

/** Keeps the index of the latest version of each file, for as long as that version is in use. */
final class Indexes {
  private record Entry(WeakReference<ParsedFile> file, FileIndex index) {}

  private final Map<String, Entry> byName = new ConcurrentHashMap<>();

  FileIndex of(ParsedFile file, Runnable checkpoint) {
    Entry known = byName.get(file.source().name());
    if (known != null && known.file().refersTo(file)) {
      return known.index();
    }
    byName.values().removeIf(entry -> entry.file().refersTo(null));
    FileIndex index = new FileIndex(file, checkpoint);
    byName.put(file.source().name(), new Entry(new WeakReference<>(file), index));
    return index;
  }
}
