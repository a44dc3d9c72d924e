package org.groundwork.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.groundwork.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What gringo 5.4 lacks, and the differential test therefore cannot check. */
class NewerLanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          p(X) :- X = 1..4, not 1 < X < 4.              ~ p(1) p(4)
          1 < X < 3 | c(X) :- X = 1..3.                 ~ c(1) c(3)
          not 1 < X < 3 | c(X) :- X = 1..3.             ~ c(2)
          a(X) :- X = 1..3, 1 < X < 3 : #true.          ~ a(2)
          n(N) :- N = { not 2 < X < 2 : X = 1..3 }.     ~ n(3)
          p(X) :- X = Y, 0 < Y < 3.                     ~ p(1) p(2)
          p(X) :- 0 < 2*X < 6.                          ~ p(1) p(2)
          p(X,Y) :- X = 1..2, 0 < Y <= X.               ~ p(1,1) p(2,1) p(2,2)
          n(N) :- N = #count { X : -2 <= X <= 2 }.      ~ n(5)
          a v b. :- a.                                  ~ b
          v v w. :- w. p(v) :- v.                       ~ p(v) v
          a :- 1 <> 2.                                  ~ a
          p(1,a). p(2,b). p(3,a). q. p(X,a)?            ~ p(1,a) p(3,a)
          p(1,a). p(2,b). p(_,b)?                       ~ p(2,b)
          """)
  void hasOneAnswer(String program, String answer) {
    assertThat(Grounded.of(program).answers()).containsExactly(answer);
    assertThat(Grounded.asText(program).answers()).containsExactly(answer);
  }

  @Test
  void partsAreGroundedTogether() {
    String program =
        """
        at(0).
        #program step(t). at(t) :- at(t-1). seen(t).
        #program check(t). goal :- at(t).
        #program other. never.
        """;
    Options.Builder options = Options.builder().parts(List.of("base,step(1..2),check(2)"));
    assertThat(Grounded.of(program, options).answers())
        .containsExactly("at(0) at(1) at(2) goal seen(1) seen(2)");
  }
}
