package org.groundwork.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.syntax.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriterTest {
  @Test
  void boundsOnAChoiceBecomeAConstraint() {
    assertRewrites(
        "1 { p(X) : d(X); not q } 2 :- s.",
        """
        {p(X#1) : d(X#1)} :- s.
        :- s; not #count{0,p,X#2 : d(X#2), p(X#2); 1,q : not q}>=1<=2.
        """);
  }

  @Test
  void conditionOfAFreeChoiceJoinsTheBody() {
    assertRewrites("{ p(X) : d(X) } :- s.", "{p(X#1)} :- s; d(X#1).\n");
  }

  @Test
  void headLiteralsThatDeriveNothingMoveToTheBody() {
    assertRewrites(
        "not a(X) : b(X) | X = 1 | c :- d(X).", "c :- d(X); not not a(X) : b(X); X!=1.\n");
  }

  @Test
  void intervalUnderAConditionStandsForAllItsAtoms() {
    assertRewrites(
        "p(X..3) : d(X) | q.",
        """
        p(#1) :- _all_p(X); #1=X..3.
        #domain _possible(X) :- _all_p(X).
        _all_p(X) :- _possible(X); p(#1#2) : #1#2=X..3.
        _all_p(X#3) : d(X#3) | q.
        """);
  }

  @Test
  void aggregateIsGroundedOnlyForTheVariablesItUses() {
    assertRewrites(
        "a(X,Y,N) :- b(X,Y), N = #count { Z : c(X,Z) }.",
        """
        #domain _needed(X) :- b(X,Y).
        _count(N,X) :- _needed(X); #count{Z#1 : c(X,Z#1)}=N.
        a(X,Y,N) :- b(X,Y); _count(N,X).
        """);
  }

  @Test
  void assignedValuesThatFailATestGetNoRules() {
    assertRewrites(
        "a(N) :- max(M), N = #count { Z : c(Z) }, N < M.",
        """
        #domain _needed :- max(M).
        #domain _values(N) :- _needed; #count{Z#1 : c(Z#1)}=N.
        #domain _needed_2(N) :- _values(N); max(M); N<M.
        _count(N) :- _needed_2(N); #count{Z#1 : c(Z#1)}=N.
        a(N) :- max(M); _count(N); N<M.
        """);
  }

  @Test
  void boundedHeadIsGroundedOnlyForTheVariablesItUses() {
    assertRewrites(
        "1 { p(X); q(X) } :- e(X,Y).",
        """
        _body(X) :- e(X,Y).
        {p(X); q(X)} :- _body(X).
        :- _body(X); not #count{0,p,X : p(X); 0,q,X : q(X)}>=1.
        """);
  }

  @Test
  void onlyATupleThatMayRepeatGetsAnAtom() {
    assertRewrites(
        "#minimize { W : p(X,W) }. #maximize { W@2,X : p(X,W) }.",
        """
        _cost(W,0) :- p(X,W).
        #minimize -W,2,X :- p(X,W).
        #minimize #1,#2 :- _cost(#1,#2).
        """);
  }

  @Test
  void patternMovesIntoItsAtom() {
    assertRewrites("r(U) :- w(E), E = g(A,B), k(A,U).", "r(U) :- w(g(A,B)); k(A,U).\n");
  }

  @Test
  void projectionIsSharedAndAvoidsTheUsersNames() {
    assertRewrites(
        "_some_p :- not p(_,Y), Y = 1. b(X) :- q(X), p(_,X).",
        """
        _some_p_2(#2) :- p(#_1,#2).
        _some_p :- not _some_p_2(Y); Y=1.
        b(X) :- q(X); _some_p_2(X).
        """);
  }

  @Test
  void boundsGiveAnIntervalOnlyToWhatIsOtherwiseUnsafe() {
    assertRewrites("v(X,Y) :- p(Y), 0 < X < Y < 4.", "v(X,Y) :- p(Y); 0<X; X<Y; Y<4; X=1..2.\n");
  }

  @Test
  void theoryOperatorsGroupByTheirPriorities() {
    assertRewrites(
        """
        #theory t { term { - : 2, unary; ^ : 1, binary, right; + : 0, binary, left };
          &d/0 : term, {<=}, term, any }.
        &d { -a^b^c+1+2 } <= 3.
        """,
        "&d{+(+(^(-(a),^(b,c)),1),2)}<=3.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a :- &h{x}.     | &h may only stand in a head
          &d{x} :- a.     | &d may only stand alone, with no body
          &h{x*y}.        | term type t has no binary operator *
          &h{x} > 1.      | &h takes only these guards: <=
          &d{x} <= 1.     | &d takes no guard
          &h(1){x}.       | no #theory defines &h/1
          p(@f(1)).       | Groundwork does not run scripts, so it cannot call @f
          """)
  void refusalNamesItsCause(String text, String message) {
    String theory = "#theory t { t { }; &h/0 : t, {<=}, t, head; &d/0 : t, directive }.";
    assertThat(Rewriting.of(theory + text).diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(message);
  }

  @Test
  void poolsHaveALimit() {
    Rewritten rewritten = Rewriting.of("a :- " + "p(1;2), ".repeat(40) + "b.");
    assertThat(rewritten.diagnostics()).extracting(Diagnostic::code).containsExactly("limit");
  }

  private static void assertRewrites(String text, String expected) {
    Rewritten rewritten = Rewriting.of(text);
    assertThat(rewritten.diagnostics()).isEmpty();
    assertThat(Printer.print(rewritten.program())).isEqualTo(expected);
  }
}
