package org.groundwork.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.syntax.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(X) :- q(2*X+1).",
        "p(X) :- q(f(-X)).",
        "p(A,B) :- q(X), f(A,B) = f(X,X*X).",
        "p(X) :- not X != 1.",
        "p :- not q(f(_)).",
        "p(X) :- 0 < 2*X < 6.",
        "p(N,M) :- M = #sum { N : q }, N+1 = #count { X : r(X) }.",
        "p :- q(X,Y) : r(X).",
        "#heuristic p(X). [X,true]",
        "#project p(X).",
        "#program step(t). p(X) :- q(X*t)."
      })
  void safe(String text) {
    assertThat(Rewriting.of(text).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p(X) :- q.                     | X does not occur in the body.
          p(X) :- q(X*X).                | arithmetic that cannot be solved for it
          p(X) :- q(Y), r(X+Y).          | arithmetic that cannot be solved for it
          p(X) :- X > 0.                 | X occurs only in a comparison
          p(X) :- q(Y), Y = X..3.        | in the bounds of an interval
          p(Y) :- Y = X+1.               | Y would get its value from X
          p(X) :- #count { X : q(X) }>0. | X occurs only in an aggregate
          free(P) :- off(P,D) : day(D).  | A conditional literal does not bind P
          :- #count { X : not q(X) }>0.  | X occurs only under `not`
          { p(X) : q }.                  | X does not occur in the condition
          not p(_) :- q.                 | `_` takes its values only
          '#program other. p(X) :- q.'   | X does not occur in the body
          """)
  void unsafe(String text, String reason) {
    Rewritten rewritten = Rewriting.of(text);
    assertThat(rewritten.diagnostics().get(0).code()).isEqualTo("unsafe-variable");
    assertThat(rewritten.diagnostics().get(0).help()).contains(reason);
    assertThat(rewritten.program().rules()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          far(X,Y) :- node(X), not reach(X,Y). | 0 | far(X,Y) :- node(X), node(Y), not reach(X,Y).
          likes(Anna,tea).                     | 0 | likes(anna,tea).
          likes(Anna,tea).                     | 1 | likes("Anna",tea).
          sink(X) :- n(X,X), not e(X,Y).       | 0 | sink(X) :- n(X,X), not e(X,_).
          p(Nod) :- q(Node).                   | 0 | p(Node) :- q(Node).
          '#show p(X,Y).'                      | 0 | '#show p/2.'
          """)
  void fixMakesTheStatementSafe(String text, int index, String expected) {
    Diagnostic.Edit edit =
        Rewriting.of(text).diagnostics().get(0).fixes().get(index).edits().get(0);
    String fixed =
        new StringBuilder(text)
            .replace(edit.range().start(), edit.range().end(), edit.replacement())
            .toString();
    assertThat(fixed).isEqualTo(expected);
    assertThat(Rewriting.of(fixed).diagnostics()).isEmpty();
  }

  @Test
  void variableIsReportedOnceAtItsFirstPlace() {
    assertThat(Rewriting.of("far(X,(Y;Y+1)) :- node(X;X), not reach(X,Y).").diagnostics())
        .extracting(each -> each.range() + " " + each.message())
        .containsExactly("test.lp:1:8 variable Y is unsafe: nothing in the body gives it a value");
  }

  @Test
  void constantWithNoValueIsNoSafetyError() {
    assertThat(Rewriting.of("p(X) :- q(X+n).").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("operation-undefined");
  }
}
