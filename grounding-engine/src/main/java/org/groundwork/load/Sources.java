package org.groundwork.load;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.Workers;
import org.groundwork.syntax.parse.ParseCache;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/** Where the texts of a program come from: the disk, and ahead of it an editor's buffers. */
public final class Sources {
  private static final int CHUNK_BYTES = 1 << 20;
  private static final long MAX_BYTES = Integer.MAX_VALUE - 16;

  private final Path workingDirectory;
  private final Workers workers;
  private final @Nullable Function<Path, @Nullable Source> buffers;
  private final @Nullable ParseCache cache;

  /** For a command, whose input files may be pipes. */
  public Sources(Path workingDirectory, Workers workers) {
    this.workingDirectory = workingDirectory;
    this.workers = workers;
    buffers = null;
    cache = null;
  }

  /**
   * For an editor, which must never wait for a pipe or a device.
   *
   * @param buffers gives the text for an absolute, normalised path, or null to leave it to the disk
   */
  public Sources(
      Path workingDirectory,
      Function<Path, @Nullable Source> buffers,
      ParseCache cache,
      Workers workers) {
    this.workingDirectory = workingDirectory;
    this.workers = workers;
    this.buffers = buffers;
    this.cache = cache;
  }

  Runnable checkpoint() {
    return workers::checkpoint;
  }

  ParsedFile parse(Source source) {
    return cache == null ? Parser.parse(source, workers) : cache.parse(source, workers);
  }

  Path absolute(Path path) {
    return workingDirectory.resolve(path).toAbsolutePath().normalize();
  }

  /** The same path for every name of one file. */
  Path identity(Path path) {
    try {
      return workingDirectory.resolve(path).toRealPath();
    } catch (IOException notOnDisk) {
      return absolute(path);
    }
  }

  /**
   * The file that an {@code #include} names: in the working directory, beside the including file,
   * or on {@code CLINGOPATH}.
   */
  @Nullable Path find(String name, @Nullable Path including) {
    List<Path> candidates = new ArrayList<>();
    try {
      candidates.add(Path.of(name));
      if (including != null) {
        candidates.add(including.resolveSibling(name));
      }
      String searchPath = System.getenv("CLINGOPATH");
      if (searchPath != null) {
        for (String folder : searchPath.split(File.pathSeparator, -1)) {
          candidates.add(Path.of(folder).resolve(name));
        }
      }
    } catch (InvalidPathException notAPath) {
      return null;
    }
    for (Path candidate : candidates) {
      if (buffer(candidate) != null || Files.exists(workingDirectory.resolve(candidate))) {
        return candidate;
      }
    }
    return null;
  }

  /** Reads a file. The message of the exception is the reason, in words for the user. */
  Source read(Path path, boolean included) throws IOException {
    Source buffer = buffer(path);
    if (buffer != null) {
      return buffer;
    }
    File file = workingDirectory.resolve(path).toFile();
    if (!file.exists()) {
      throw new IOException("there is no such file");
    } else if (file.isDirectory()) {
      throw new IOException("it is a folder");
    } else if (!file.isFile() && (included || buffers != null)) {
      throw new IOException("it is a device or a pipe");
    } else if (!file.canRead()) {
      throw new IOException("permission denied");
    }
    return Source.decode((buffers == null ? path : absolute(path)).toString(), contents(file));
  }

  private @Nullable Source buffer(Path path) {
    return buffers == null ? null : buffers.apply(absolute(path));
  }

  /** Reads in chunks, because one large read would go through a native buffer of the same size. */
  private byte[] contents(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = new byte[checkedSize(file.length())];
      int length = 0;
      for (int next = in.read(); next >= 0; next = in.read()) {
        workers.checkpoint();
        if (length == bytes.length) {
          long larger = Math.max(length + 1L, Math.min(MAX_BYTES, 2L * length + 4096));
          bytes = Arrays.copyOf(bytes, checkedSize(larger));
        }
        bytes[length++] = (byte) next;
        length += in.readNBytes(bytes, length, Math.min(CHUNK_BYTES, bytes.length - length));
      }
      return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }
  }

  private static int checkedSize(long size) throws IOException {
    if (size > MAX_BYTES) {
      throw new IOException("it is larger than 2 GB, so divide it into several files");
    }
    return (int) size;
  }
}
