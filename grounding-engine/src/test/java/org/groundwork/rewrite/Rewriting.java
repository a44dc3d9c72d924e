package org.groundwork.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.load.LoadedProgram;
import org.groundwork.load.Loader;
import org.groundwork.load.Sources;
import org.groundwork.syntax.Source;

/** Rewrites a program that is given as a string. */
final class Rewriting {
  private Rewriting() {}

  static Rewritten of(String text) {
    Loader loader = new Loader(new Sources(Path.of(""), () -> {}));
    loader.addSource(Source.of("test.lp", text));
    LoadedProgram loaded = loader.load(Map.of(), List.of("base"));
    assertThat(loaded.diagnostics()).isEmpty();
    return Rewriter.rewrite(loaded, Set.of(), false, () -> {});
  }
}
