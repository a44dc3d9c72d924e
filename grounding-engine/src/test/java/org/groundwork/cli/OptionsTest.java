package org.groundwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t -c n=2",
        "-cn=2 --text",
        "--const n=2 -o text",
        "--const=n=2 --output=text -",
        "--te --con n=1+1 --time-limit=0",
        "-o intermediate -otext -Wnone -c n=2"
      })
  void takesGringosSpellings(String line) {
    assertThat(Run.of("#const n = 1. p(n).", line.split(" ")))
        .isEqualTo(new Run(true, "p(2).\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --frobnicate; there is no option --frobnicate
          --t; --t could be
          --threads; --threads needs a value
          --threads 0; must be from 1 to 1024
          --threads many; write a whole number
          --splits 0; at least 1
          --levels rules,all; write any of components,rules,splits, or none
          --time-limit 1h; write a number of seconds
          --time-limit=-1; must not be negative
          --memory-limit 0; must be positive
          -o smodels; | lpconvert
          -o reify; | reify
          -o out.aspif; write > out.aspif
          -c n; write NAME=TERM
          -c n=1 -c n=2; n is given twice
          -W loud; write all, none, or one of
          --preserve-facts some; write none, body, symtab or all
          --report queens.lp; this would overwrite a program
          --report no/such/folder.json; its folder does not exist
          --check --stats; which --check does not run
          """)
  void saysWhatIsWrongWithACommandLine(String line, String cause) {
    Run run = Run.of("a.", line.split(" "));

    assertThat(run.succeeded()).isFalse();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("groundwork: error: ").contains(cause).hasLineCount(1);
  }

  @ParameterizedTest
  @EnumSource
  void documentsEveryOption(Flag flag) throws IOException {
    assertThat(Run.of("", "--help").out()).contains(flag + " ");
    assertThat(Files.readString(Path.of("../docs/command-line.md"))).contains("`" + flag);
  }

  @Test
  void printsTheVersion() {
    assertThat(Run.of("", "-v").out()).matches("groundwork version \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void readsFilesAndStandardInputAsOneProgram(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("my rules.lp"), "b :- a.");

    assertThat(Run.of("a.", "-t", file.toString(), "-").lines()).containsOnly("a.", "b.");
  }

  @Test
  void groundsTheChosenParts() {
    Run run =
        Run.of("a. #program step(t). s(t). #program other. o.", "-t", "--parts", "base,step(1..2)");

    assertThat(run.lines()).containsOnly("a.", "s(1).", "s(2).");
  }

  @Test
  void keepsFactsWhereItIsAskedTo() {
    String program = "a. { b }. c :- a, b. #show a/0.";

    assertThat(Run.of(program, "-t").out()).containsPattern("c ?:- ?b\\.");
    assertThat(Run.of(program, "-t", "--keep-facts").out())
        .containsPattern("c ?:- ?[ab], ?[ab]\\.");
    assertThat(Run.of(program).lines()).contains("4 1 a 0");
    assertThat(Run.of(program, "--preserve-facts", "symtab").out()).contains("\n4 1 a 1 ");
  }
}
