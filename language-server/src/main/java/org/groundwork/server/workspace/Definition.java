package org.groundwork.server.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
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

  /** This definition with some constants added or replaced. */
  public Definition with(Map<String, String> overrides) {
    Map<String, String> all = new LinkedHashMap<>(constants);
    all.putAll(overrides);
    return new Definition(name, files, all, parts, directory);
  }
}
