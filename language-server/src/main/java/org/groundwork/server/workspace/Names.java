package org.groundwork.server.workspace;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The name of a source is its absolute path or, if it has none, its URI. */
public final class Names {
  private static final String FILE = "file:";

  private Names() {}

  /** The name of the document at {@code uri}. */
  public static String of(String uri) {
    if (!uri.regionMatches(true, 0, FILE, 0, FILE.length())) {
      return uri;
    }
    try {
      return Path.of(URI.create(parse(uri).toASCIIString())).normalize().toString();
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return uri;
    }
  }

  public static Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name)).filter(Path::isAbsolute);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  /** The last part of a name, for people to read. */
  public static String brief(String name) {
    return path(name).map(Path::getFileName).map(Path::toString).orElse(name);
  }

  /** The same string for all the names that symbolic links give to one file. */
  public static String identity(String name) {
    return path(name).map(path -> real(path).toString()).orElse(name);
  }

  /** Some clients leave spaces and brackets as they are. */
  private static URI parse(String uri) throws URISyntaxException {
    try {
      return new URI(uri);
    } catch (URISyntaxException unescaped) {
      return new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path folder = path.getParent();
      return folder == null ? path : real(folder).resolve(path.getFileName());
    }
  }
}
