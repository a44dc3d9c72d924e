package org.groundwork.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingletonVariablesTest {
  private static final String CODE = "singleton-variable";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          p(X) :- e(X,Y).                                      => HINT Y
          p(X) :- e(X,_Y), e(X,_).                             => ''
          p(Node) :- e(Node), e(Ndoe).                         => INFO Ndoe
          :- #count { X : e(X,Y) } > 1, #count { Y : e(Y) } > 1. => HINT Y
          :- e(Y), #count { X : e(X,Y) } > 1.                  => ''
          :- 2 { e(X) }.                                       => ''
          p(X) :- not e(Y).                                    => ''
          """)
  void marksWhatCouldBeAnonymous(String text, String marks) {
    assertThat(Linted.of(text).marks(CODE)).isEqualTo(marks);
  }

  @Test
  void offersTheNearNameFirst() {
    assertThat(Linted.of("p(Node) :- e(Node), f(Ndoe).").fixed(CODE))
        .isEqualTo("p(Node) :- e(Node), f(Node).");
    assertThat(Linted.of("p(X) :- e(X,Y).").fixed(CODE)).isEqualTo("p(X) :- e(X,_).");
  }
}
