package org.groundwork.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UndefinedAtomsTest {
  private static final String CODE = "undefined-atom";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          edge(1,2). p(X) :- egde(X,_).                       => WARNING egde
          edge(1,2). p(X) :- edge(X).                         => WARNING edge
          start_node(1). p(X) :- startNode(X).                => WARNING startNode
          path(1). path(X) :- pth(X).                         => WARNING pth
          path(1). #show path/2.                              => WARNING path
          raech(1). :- reach(1). :- reach(2).                 => WARNING reach; WARNING reach
          :- edge(1,1). :- edge(2,2). :- egde(3,3).           => INFO edge; WARNING egde
          p(X) :- edge(X,_). q(X) :- edge(_,X).               => INFO edge
          edge(X,Y) :- edge(X,Y,_).                           => INFO edge
          size1(1). p(X) :- size2(X).                         => INFO size2
          marked(1). p(X) :- unmarked(X).                     => INFO unmarked
          rule_v(1). p(X) :- rule_vp(X).                      => INFO rule_vp
          type(a). :- type(1,a). :- type(2,a).                => INFO type
          row(1). p(X) :- low(X).                             => INFO low
          p. q :- -p.                                         => INFO p
          { a : b }. not c :- a.                              => INFO b; INFO c
          """)
  void warnsOfSlipsAndOnlyMentionsMissingInput(String text, String marks) {
    assertThat(Linted.of(text).marks(CODE)).isEqualTo(marks);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#defined q/1. p(X) :- q(X).",
        "#external q. p :- q.",
        "p :- q, r. #program other. q. r :- q.",
        "p :- q(1). q(X) :- , .",
        "#sum { 1 : q } = 1. r ; s. p :- q, r, s.",
        "p(q(1)). #show r(X) : p(X)."
      })
  void acceptsEveryKindOfDefinition(String text) {
    assertThat(Linted.of(text).withCode(CODE)).isEmpty();
  }

  @Test
  void namesWhatWasMeantAndMendsIt() {
    Linted linted = Linted.of("edge(1,2). :- not egde(1,2).");
    assertThat(linted.withCode(CODE).get(0).message()).endsWith("did you mean edge/2?");
    assertThat(linted.fixed(CODE)).isEqualTo("edge(1,2). :- not edge(1,2).");
  }

  @Test
  void checksPartsThatAreNotGrounded() {
    assertThat(Linted.of("edge(1). #program step(t). :- egde(t).").marks(CODE))
        .isEqualTo("WARNING egde");
  }
}
