package org.groundwork.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Trees;
import org.groundwork.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxErrorsTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = "/syntax-errors.txt",
      delimiterString = "→",
      quoteCharacter = '¦',
      numLinesToSkip = 2)
  void namesThePlaceAndTheCause(String marked, String words, String mended) {
    String text = marked.replace("⏎", "\n").replace("♯", "#");
    ParsedFile file = Trees.parse(text.replaceAll("[⟦⟧]", ""));
    assertThat(file.diagnostics()).hasSize(1);
    Diagnostic error = file.diagnostics().get(0);
    assertThat(error.code()).isEqualTo("syntax");
    assertThat(file.source().text(0, error.range().start()) + "⟦" + error.range().text() + "⟧")
        .isEqualTo(text.substring(0, text.indexOf('⟧') + 1));
    assertThat(error.message() + " " + error.help()).contains(words);
    if (mended == null) {
      assertThat(error.fixes()).isEmpty();
    } else {
      String result = file.source().edited(error.fixes().get(0).edits());
      assertThat(result).isEqualTo(mended.replace("⏎", "\n"));
      assertThat(Trees.parse(result).diagnostics()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(1",
        "p(1)",
        "p(1.",
        "p(\"a).",
        "a :- b",
        "a :- b,",
        "a :-",
        "1 { a",
        "p(1)).",
        "p(“a).",
        "#show p/1",
        "#minimize { 1 }",
        ":~ a.",
        ":~ a. [1",
        "#hide.",
        "// why.",
        "%* 5% *%",
        "p(www.example.org).",
        "&a { b",
        "a :- not"
      })
  void aBrokenStatementHidesNothingElse(String broken) {
    ParsedFile file = Trees.parse("before.\n" + broken + "\nr(X) :- q(X).\nafter.\nq(,).");
    assertThat(Trees.statements(file))
        .extracting(statement -> statement.range().text())
        .containsExactly("before.", "r(X) :- q(X).", "after.");
    assertThat(file.diagnostics())
        .extracting(error -> file.source().line(error.range().start()))
        .containsExactly(1, 4);
  }

  @Test
  void givesUpOnAFileOfOtherData() {
    ParsedFile file = Trees.parse("1,2,3\n".repeat(30_000));
    assertThat(file.diagnostics()).hasSize(10_001);
    assertThat(file.diagnostics().get(10_000).message()).contains("the rest of this file");
  }
}
