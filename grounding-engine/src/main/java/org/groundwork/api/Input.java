package org.groundwork.api;

import java.nio.file.Path;

/** One source of a program. */
public sealed interface Input {
  /** A file, which is read when the grounding starts. */
  static Input file(Path path) {
    return new File(path);
  }

  /** Program text. Messages and the report call it {@code name}. */
  static Input text(String name, String text) {
    return new Text(name, text);
  }

  /** See {@link Input#file}. */
  record File(Path path) implements Input {}

  /** See {@link Input#text}. */
  record Text(String name, String text) implements Input {}
}
