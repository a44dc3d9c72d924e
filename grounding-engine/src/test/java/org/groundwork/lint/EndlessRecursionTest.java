package org.groundwork.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.syntax.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EndlessRecursionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "n(0). n(X+1) :- n(X).",
        "n(0). n(Y) :- n(X), Y = X+1.",
        "n(0). n(X) :- n(X-1).",
        "n(1). n(X+1) :- n(X), X > 0.",
        "n(1). n(2*X) :- n(X).",
        "n(z). n(s(X)) :- n(X).",
        "n(z). n(Y) :- n(X), Y = s(X).",
        "n(0). { n(X+1) } :- n(X).",
        "n(1). n(X+Y) :- n(X), n(Y).",
        "a(0). b(X+1) :- a(X). a(X) :- b(X).",
        "f(0,1). f(Y,X+Y) :- f(X,Y)."
      })
  void warnsOfAValueThatGrowsUnchecked(String text) {
    assertThat(Linted.of(text).marks("endless-recursion"))
        .startsWith("WARNING")
        .doesNotContain(";");
  }

  @Test
  void onlyInformsWhereItDependsOnTheData() {
    assertThat(Linted.of("d(1,0). d(Y,D+1) :- d(X,D), e(X,Y).").marks("endless-recursion"))
        .isEqualTo("INFO d(X,D)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n(0). n(X+1) :- n(X), X < 9.",
        "n(0). n(Y) :- n(X), Y = X+1, 9 >= Y.",
        "n(9). n(X-1) :- n(X), X > 0.",
        "n(0). n(X+1) :- n(X), X != 9.",
        "d(0..9). n(0). n(X+1) :- n(X), d(X+1).",
        "n(0). n((X+1)\\5) :- n(X).",
        "n(0). n(1-X) :- n(X).",
        "n(s(z)). n(X) :- n(s(X)).",
        "n(a(0)). n(b(X+1)) :- n(a(X)).",
        "a(0). b(X+1) :- a(X). a(X) :- b(X), X < 9.",
        "a(0). b(X+1) :- a(X). a(X-1) :- b(X).",
        "a(z). b(s(X)) :- a(X). a(X) :- b(s(X)).",
        "w(1,5). s(0,0). s(I+1,S+W) :- s(I,S), w(I+1,W).",
        "f(0,1). f(N+1,F*2) :- f(N,F), N < 9.",
        "e(1,2). d(1,0). d(Y,D+1) :- d(X,D), e(X,Y), X < Y."
      })
  void acceptsRecursionThatEnds(String text) {
    Linted linted = Linted.of(text);
    assertThat(linted.all()).noneMatch(each -> each.severity() == Severity.ERROR);
    assertThat(linted.withCode("endless-recursion")).isEmpty();
  }
}
