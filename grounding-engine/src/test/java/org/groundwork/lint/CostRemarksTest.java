package org.groundwork.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostRemarksTest {
  private static final String GUESS = "n(1..200). { a(X) } :- n(X). { b(X) } :- n(X). ";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          p(X) :- a(X), b(Y), Y > 1.  => INFO b(Y)
          p(X,Y) :- a(X), b(Y).       => ''
          p(X) :- a(X), b(Y), X < Y.  => ''
          p(X) :- a(X), b(X).         => ''
          p(X) :- a(X), b(_).         => ''
          """)
  void marksOnlyAProductThatARuleOfItsOwnWouldAvoid(String rule, String marks) {
    assertThat(Linted.of(GUESS + rule).marks("cross-product")).isEqualTo(marks);
  }

  @Test
  void marksTheRuleThatDominates() {
    String triples = ":- a(X), a(Y), b(Z), X < Y, Y < Z.";
    assertThat(Linted.of(GUESS.replace("200", "900") + triples).marks("dominant-rule"))
        .isEqualTo("HINT " + triples);
  }

  @Test
  void saysNothingOfASmallProgram() {
    Linted linted = Linted.of(GUESS.replace("200", "9") + "p(X) :- a(X), b(Y), Y > 1.");
    assertThat(linted.all()).isEmpty();
  }
}
