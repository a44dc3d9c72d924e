package org.groundwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
  @Test
  void anErrorShowsItsPlaceAndLineAndLeavesNoProgram() {
    Run run = Run.of("node(1).\nfar(X,Yonder) :- node(X).");

    assertThat(run.succeeded()).isFalse();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("-:2:7: error: variable Yonder is unsafe")
        .contains("\n    far(X,Yonder) :- node(X).\n          ^~~~~~\n");
  }

  @Test
  void anInconsistentProgramIsWhole() {
    Run run = Run.of("a. :- a.");

    assertThat(run.succeeded()).isTrue();
    assertThat(run.out()).contains("\n1 0 0 0 0\n").endsWith("\n0\n");
  }

  @Test
  void aMissingFileOrAFolderIsNamed(@TempDir Path folder) {
    Run missing = Run.of("", "absent.lp");
    Run notAFile = Run.of("", folder.toString());

    assertThat(missing.succeeded()).isFalse();
    assertThat(missing.err()).contains("absent.lp");
    assertThat(notAFile.succeeded()).isFalse();
    assertThat(notAFile.err()).contains(folder.toString(), "folder");
  }

  @Test
  void printsTwentyOfAKind() {
    String err = Run.of("p(X).\n".repeat(50) + "q(.").err();

    assertThat(err.lines().filter(line -> line.contains("error: variable X"))).hasSize(20);
    assertThat(err).contains("-:51:").endsWith("30 more of the kind unsafe-variable not shown\n");
  }

  @Test
  void showsOnlyPartOfALongLineAndNoControlCharacters() {
    String err = Run.of("p(1). ".repeat(9000) + "q(\"\u001b[2J\",X).").err();

    assertThat(err).contains("q(\"?[2J\",X).").doesNotContain("\u001b").hasSizeLessThan(600);
  }

  @Test
  void warningClassesCanBeSwitchedOff() {
    String program = "a :- missing. b(1/X) :- X = 0..1.";

    assertThat(Run.of(program).err()).contains("[undefined-atom]", "[operation-undefined]");
    assertThat(Run.of(program, "-W", "no-atom-undefined").err())
        .contains("[operation-undefined]")
        .doesNotContain("[undefined-atom]");
    assertThat(Run.of(program, "-W", "none").err()).isEmpty();
    assertThat(Run.of(program, "-W", "none", "-W", "atom-undefined").err())
        .contains("[undefined-atom]")
        .doesNotContain("[operation-undefined]");
  }

  @Test
  void checkGivesTheEditorsDiagnosticsWithoutGrounding() {
    Run run = Run.of("tick(0). tick(T+1) :- tick(T).", "--check");

    assertThat(run.succeeded()).isTrue();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("warning: ", "[endless-recursion]");
    assertThat(Run.of("p(X).", "--check").succeeded()).isFalse();
  }

  @Test
  void whatOnlyClingoCanGroundIsAnErrorOnlyWhenGrounding() {
    assertThat(Run.of("p(@f(1)).", "--check").succeeded()).isTrue();
    assertThat(Run.of("p(@f(1)).").succeeded()).isFalse();
  }
}
