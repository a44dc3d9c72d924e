package org.groundwork.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.groundwork.Groundwork;
import org.groundwork.api.Input;
import org.groundwork.api.Message;
import org.groundwork.api.Options;
import org.groundwork.api.Result;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs on which gringo is wrong, silent or obscure, with the right results. */
class KnownFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          big(3000000000).                          | big(-1294967296)     | overflow
          key(70000*A) :- A = 61357.                | key(22704)           | overflow
          p((-2147483647-1)/ -1).                   | p(-2147483648)       | overflow
          p(X/ -1) :- X = -2147483647-1.            | p(-2147483648)       | overflow
          p(X\\ -1) :- X = -2147483647-1.           | p(0)                 |
          p(X+1) :- X = 2147483647.                 | p(-2147483648)       | overflow
          p(2**X) :- X = 32..40.                    | p(0)                 | overflow
          u. v :- u. u : u :- v.                    | u v                  |
          2 { a; b : a }.                           | a b                  |
          '#sum+ { -1 : a; 2 : b } = 2. :- not a.'  | a b                  |
          d(1..2). X > 1 : d(X); c.                 | d(1) d(2)            |
          d(1..2). p(X;0) : d(X). :- p(1).          | d(1) d(2) p(0) p(2)  |
          '#const a=b. -a.'                         | -a                   |
          p(1). not not p(X) : X = 0..1.            | p(1)                 |
          d(0..1). p(1/X) : d(X); c.                | d(0) d(1)            | operation-undefined
          h(0xFF). h(0xff).                         | h(255)               |
          w(tea). s(X+0) :- w(X).                   | w(tea)               | operation-undefined
          w(tea). s(1*X) :- w(X).                   | w(tea)               | operation-undefined
          p(2147483646..2147483647).                | p(2147483646) p(2147483647) |
          v(X,Y) :- 0 < X < Y < 4.                  | v(1,2) v(1,3) v(2,3) |
          '#external e(1;2). [true]'                | e(1) e(2)            |
          \uFEFFa.                                  | a                    |
          """)
  void hasOneAnswerAndAtMostOneMessage(String program, String answer, @Nullable String code) {
    for (Grounded grounded : List.of(Grounded.of(program), Grounded.asText(program))) {
      assertThat(grounded.answers()).containsExactly(answer);
      assertThat(grounded.result().messages())
          .extracting(Message::code)
          .isEqualTo(code == null ? List.of() : List.of(code));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          likes(Anna,tea).              | 1 | For a name, write anna or "Anna"
          free(P) :- off(P,D) : day(D). | 1 | A conditional literal does not bind P
          city(rome)~city(oslo).        | 1 | full stop
          a.~%* never~closed            | 2 | *%
          %* 50% done *%                | 1 | hides
          """)
  void errorNamesItsCause(String lines, int line, String cause) {
    Grounded grounded = Grounded.of(lines.replace('~', '\n'));
    Message message = grounded.result().messages().get(0);
    assertThat(message.place().line()).isEqualTo(line);
    assertThat(message.text() + " " + message.help()).contains(cause);
    assertThat(grounded.output()).isEmpty();
  }

  @Test
  void anonymousVariableInARecursiveAggregateLosesNoAnswer() {
    String program = "g. { p(1); p(2) } :- #sum { 1 : p(_), g; 2,X : p(X) } != 1.";
    assertThat(Grounded.of(program).answers())
        .containsExactly("g", "g p(1)", "g p(1) p(2)", "g p(2)");
  }

  @Test
  void recursionThroughAnAssignmentLosesNoRule() {
    String program = "d(1). p(X) : d(X) :- a. { p(2) }. :- not p(2). a :- p(X); N = #count { X }.";
    assertThat(Grounded.of(program).answers()).containsExactly("a d(1) p(1) p(2)");
  }

  @Test
  void blockCommentMaySpanLines() {
    assertThat(Grounded.of("%*\ntwo words\n*%\na.").answers()).containsExactly("a");
  }

  @Test
  void missingFileIsAnErrorThatNamesIt(@TempDir Path folder) throws IOException {
    List<Input> inputs = List.of(Input.file(folder.resolve("gone.lp")));
    Result result = Groundwork.ground(inputs, Options.defaults(), OutputStream.nullOutputStream());
    assertThat(result.isWhole()).isFalse();
    assertThat(result.messages().get(0).text()).contains("gone.lp");
  }
}
