package org.groundwork.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.api.Report;
import org.groundwork.pipeline.Grounded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Judges plans by the rows that they visit, which the report counts. */
class PlannerTest {
  private static long visited(Report.Rule rule) {
    return rule.body().stream().mapToLong(Report.BodyLiteral::matches).sum();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c(1..80,1..80). d(0,1;1,0).              | nb(X,Y,X+A,Y+B) :- c(X,Y), d(A,B), c(X+A,Y+B).    | 12640
          c((1..80,1..80)). d(0,1;1,0).            | nb(X,Y,A) :- c((X,Y)), d(A,B), c((X+A,Y+B)).      | 12640
          k(X,X) :- X=1..2000. w(g(X,X)) :- k(X,_). | r(U+V) :- w(E), E = g(A,B), k(A,U), k(B,V).       | 2000
          p(1..2000). q(1..2000).                  | r(X) :- p(X), q(Y), 2*Y - 3 = X.                  | 1000
          p(1..2000). q(1..2000).                  | r(X,Y) :- p(X), q(Y), 7 - Y = 5 - X.              | 1998
          p(1..2000). e(X,X+1) :- p(X).            | r(X,Z) :- p(X), p(Y), p(Z), e(X,Y), e(Y,Z).       | 1998
          p(1..2000).                              | r(X) :- X = 1..1000000000, p(X).                  | 2000
          p(1..2000). q(1..2000).                  | r(X) :- p(X), q(Y), q(Z), Y < Z.                  | 2000
          """)
  void visitsRowsInProportionToTheOutput(String facts, String rule, long instances) {
    Report.Rule ground = Grounded.of(facts + "\n" + rule).rule(2);

    assertThat(ground.groundRules()).isEqualTo(instances);
    assertThat(visited(ground)).isLessThanOrEqualTo(10 * instances);
  }

  @Test
  void stopsAtTheFirstMatchOfLiteralsThatCannotChangeTheRule() {
    Grounded grounded = Grounded.of("q(1..9,1..9). {p(1..3)}. :- p(X), q(X,Y), Y > 2.");

    assertThat(grounded.lines())
        .filteredOn(line -> line.startsWith(":-"))
        .containsExactly(":- p(1).", ":- p(2).", ":- p(3).");
  }

  @Test
  void aRoundOfARecursionStartsFromItsDelta() {
    Report.Rule step = Grounded.of("e(X,X+1) :- X = 1..5000. r(1).\nr(Y) :- e(X,Y), r(X).").rule(2);

    assertThat(step.groundRules()).isEqualTo(5000);
    assertThat(step.body().get(0).literal()).isEqualTo("r(X)");
    assertThat(visited(step)).isEqualTo(2);
  }

  /** Trying every step in every round would take billions of joins, and reach the time limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"#count { X : on(X,T-1) } > 0", "on(X,T-1) : lamp(X)"})
  void aRecursiveConditionIsTriedOnlyWhereANewAtomCanChangeIt(String condition) {
    String program = "time(1..100000). lamp(a). on(a,0).\non(a,T) :- time(T), " + condition + ".";

    assertThat(Grounded.of(program).rule(2).groundRules()).isEqualTo(100_000);
  }
}
