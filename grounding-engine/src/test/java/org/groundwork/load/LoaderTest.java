package org.groundwork.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Term;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.ParseCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoaderTest {
  @TempDir Path folder;

  @Test
  void includeLooksInTheWorkingDirectoryAndThenBesideTheFile() throws IOException {
    write("sub/main.lp", "#include \"a.lp\". #include \"b.lp\".");
    write("a.lp", "top.");
    write("sub/a.lp", "hidden.");
    write("sub/b.lp", "beside.");
    assertThat(facts(loadFile("sub/main.lp"))).containsExactly("top.", "beside.");
  }

  @Test
  void fileIsReadOnceUnderAnyName() throws IOException {
    write("a.lp", "a. #include \"b.lp\".");
    write("b.lp", "b. #include \"link.lp\".");
    Files.createSymbolicLink(folder.resolve("link.lp"), folder.resolve("a.lp"));
    LoadedProgram program = loadFile("a.lp");
    assertThat(facts(program)).containsExactly("a.", "b.");
    assertThat(program.diagnostics().get(0).severity()).isEqualTo(Severity.INFO);
  }

  @Test
  void includedFileStartsInTheCurrentPartAndBaseFollowsIt() throws IOException {
    write("main.lp", "#program other. a. #include \"in.lp\". b.");
    write("in.lp", "c.");
    assertThat(facts(loadFile("main.lp"))).containsExactly("b.");
  }

  @Test
  void bufferWinsOverTheDiskAndNeedNotBeSaved() throws IOException {
    write("main.lp", "stale.");
    Map<Path, Source> buffers =
        Map.of(
            folder.resolve("main.lp"), Source.of("main", "fresh. #include \"./new.lp\"."),
            folder.resolve("new.lp"), Source.of("new", "unsaved."));
    Loader loader = new Loader(new Sources(folder, buffers::get, new ParseCache(), () -> {}));
    loader.addFile(Path.of("main.lp"));
    assertThat(facts(loader.load(Map.of(), List.of("base")))).containsExactly("fresh.", "unsaved.");
  }

  @Test
  void missingInputIsNamed() {
    assertThat(messages(loadFile("gone.lp")))
        .containsExactly("cannot read gone.lp: there is no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#include "gone.lp".'             | cannot find "gone.lp"
          '#include ".".'                   | cannot read .: it is a folder
          '#include "/dev/zero".'           | cannot read /dev/zero: it is a device or a pipe
          '#include <incmode>.'             | Groundwork grounds in one go, so it cannot run <incmode>
          '#script (python) x #end.'        | Groundwork does not run scripts
          '#const a=1. #const a=2.'         | constant a is defined twice
          '#const a=f(b). #const b=a.'      | constants are defined by each other: a -> b -> a
          """)
  void faultIsNamed(String text, String message) {
    assertThat(messages(load(text, Map.of(), "base"))).containsExactly(message);
  }

  @Test
  void constantsUseEachOtherAndGivenOnesWin() {
    LoadedProgram program = load("#const n=m+1. #const m=2.", Map.of("m", "4*2"), "base");
    assertThat(program.constants().get("n")).isEqualTo(new Term.Numeral(9));
  }

  @Test
  void longChainOfConstantsNeedsNoStack() {
    StringBuilder text = new StringBuilder("#const c20000=0.");
    for (int i = 0; i < 20_000; i++) {
      text.append("#const c").append(i).append("=c").append(i + 1).append("+1.");
    }
    LoadedProgram program = load(text.toString(), Map.of(), "base");
    assertThat(program.constants().get("c0")).isEqualTo(new Term.Numeral(20_000));
  }

  @Test
  void badGivenConstantsAndPartsAreErrors() {
    assertThat(messages(load("", Map.of("n", "Big"), "base")))
        .containsExactly("the value of n may have no variable, pool or interval");
    assertThat(messages(load("", Map.of("N", "1"), "base")))
        .containsExactly("`N` cannot be the name of a constant");
    assertThat(messages(load("", Map.of(), "stop(1),7")))
        .containsExactly("the program has no part stop/1", "this is not the name of a part");
  }

  @Test
  void partIsInstantiatedOnceForEachArgument() {
    String text = "#const n=2. a. #program step(t). p(t). #program check(t). q(t). #show p/1.";
    LoadedProgram program = load(text, Map.of(), "base,step(1..n),step(2)");
    assertThat(
            program.statements().stream()
                .map(each -> each.statement().range().text() + " " + each.replacements().values())
                .toList())
        .containsExactly("p(t). [Numeral[value=1]]", "p(t). [Numeral[value=2]]", "#show p/1. []");
    assertThat(facts(program)).containsExactly("a.");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private LoadedProgram loadFile(String name) {
    Loader loader = new Loader(new Sources(folder, () -> {}));
    loader.addFile(Path.of(name));
    return loader.load(Map.of(), List.of("base"));
  }

  private LoadedProgram load(String text, Map<String, String> constants, String parts) {
    Loader loader = new Loader(new Sources(folder, () -> {}));
    loader.addSource(Source.of("test.lp", text));
    return loader.load(constants, List.of(parts));
  }

  private static List<String> facts(LoadedProgram program) {
    return program.facts().stream().map(Range::text).toList();
  }

  private static List<String> messages(LoadedProgram program) {
    return program.diagnostics().stream().map(Diagnostic::message).toList();
  }
}
