package org.groundwork.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundwork.syntax.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclesTest {
  private static final Set<String> CODES =
      Set.of("positive-cycle", "negative-cycle", "odd-loop", "head-cycle");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          r(X,Z) :- r(X,Y), e(Y,Z).                                   => HINT positive-cycle
          a :- not b. b :- not a.                                     => HINT negative-cycle
          a :- not a.                                                 => WARNING odd-loop
          a :- not b. b :- not c. c :- not a.                         => WARNING odd-loop
          a :- not b. b :- not a. b :- c. c :- not b.                 => WARNING odd-loop
          p(X) :- d(X), not q(X,_). q(X,1) :- p(X).                   => WARNING odd-loop
          win(X) :- move(X,Y), not win(Y).                            => INFO odd-loop
          a :- not b, not c. b :- not a, not c. c :- not a, not b.    => HINT negative-cycle
          b(X,Y) :- e(X,Y), not b(Y,X).                               => HINT negative-cycle
          { a } :- not a.                                             => HINT negative-cycle
          a :- not not a.                                             => HINT negative-cycle
          on(T+1) :- time(T), not on(T).                              => HINT negative-cycle
          on(T) :- time(T), not on(T-1).                              => HINT negative-cycle
          c(C) :- d(C), not o(C). o(C) :- d(C), c(D), C != D.         => HINT negative-cycle
          a ; b. a :- b. b :- a.                                      => INFO head-cycle, HINT positive-cycle
          a ; b. a :- c. c :- a.                                      => HINT positive-cycle
          is(a,1) :- not is(b,_).                                     => ''
          is(a) :- not is(b). is(b) :- is(c).                         => ''
          1 { p(X) : d(X) } 1. -p(1). #external e : e.                => ''
          """)
  void tellsTheKindsApart(String text, String kinds) {
    assertThat(
            Linted.of(text).all().stream()
                .filter(each -> CODES.contains(each.code()))
                .map(each -> each.severity() + " " + each.code())
                .collect(Collectors.joining(", ")))
        .isEqualTo(kinds);
  }

  @Test
  void spellsThePathInTheUsersPredicates() {
    Diagnostic loop =
        Linted.of("d(1). r(X) :- p(X). p(X) :- d(X), not q(X,_). q(X,1) :- r(X).")
            .withCode("odd-loop")
            .get(0);
    assertThat(loop.message()).endsWith(": p/1 -> not q/2 -> r/1 -> p/1");
    assertThat(loop.range().text()).isEqualTo("not q(X,_)");
    assertThat(loop.related())
        .extracting(step -> step.range().text())
        .containsExactly("not q(X,_)", "r(X)", "p(X)");
  }

  @Test
  void shortensTheMessageOfALongCycle() {
    String ring =
        IntStream.range(0, 500)
            .mapToObj(i -> "p" + i + " :- p" + (i + 1) % 500 + ".")
            .collect(Collectors.joining());
    Diagnostic cycle = Linted.of(ring).withCode("positive-cycle").get(0);
    assertThat(cycle.message()).endsWith("p12/0 -> ... -> p0/0");
    assertThat(cycle.related()).hasSize(500);
  }
}
