package org.groundwork.export;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written as a draft beside its place, and takes that place in one step on {@link
 * #commit}. Closing it before leaves everything as it was. A device or pipe is written directly.
 */
public final class StagedFile implements Closeable {
  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream stream;

  private StagedFile(Path target, @Nullable Path draft, OutputStream stream) {
    this.target = target;
    this.draft = draft;
    this.stream = stream;
  }

  /** Starts a draft for {@code path}, or for the file that it links to. */
  public static StagedFile open(Path path) throws IOException {
    boolean exists = Files.exists(path);
    // /dev/stderr may lead to a regular file, which is then a log and not ours to replace.
    if (exists && (!Files.isRegularFile(path) || isDescriptor(path.toAbsolutePath()))) {
      return new StagedFile(path, null, Files.newOutputStream(path, APPEND));
    }
    if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    Path target = exists ? path.toRealPath() : path.toAbsolutePath();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".groundwork-" + unique + ".tmp");
    return new StagedFile(target, draft, Files.newOutputStream(draft, CREATE_NEW));
  }

  /** Why a file could not be written, in words that do not name the draft. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }

  /** Where the contents go. Not buffered. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts what was written in the place of the file, with that file's permissions. */
  public void commit() throws IOException {
    stream.close();
    if (draft == null) {
      return;
    }
    PosixFileAttributeView earlier =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (earlier != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, earlier.readAttributes().permissions());
    }
    Files.move(draft, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static boolean isDescriptor(Path path) {
    return path.toString().startsWith("/dev/std")
        || path.startsWith("/dev/fd")
        || path.startsWith("/proc");
  }
}
