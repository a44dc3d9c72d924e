package org.groundwork.server.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What makes up a program, whatever its files hold at the moment.
 *
 * @param files the {@linkplain Names names} of its files, without what they include
 * @param directory where {@code #include} looks first
 */
public record Definition(
    String name,
    List<String> files,
    Map<String, String> constants,
    List<String> parts,
    Path directory) {
  static final List<String> BASE = List.of("base");
}
