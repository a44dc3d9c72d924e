package org.groundwork.syntax.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundwork.syntax.Source;
import org.groundwork.syntax.Trees;
import org.groundwork.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
  private static String format(String text) {
    return Formatter.format(Source.of("test.lp", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '`',
      textBlock =
          """
          p( X ):-q (X),not  -r(X),X!=- 1 .  → p(X) :- q(X), not -r(X), X != -1.
          1{a(X):b(X);c}1.d.                 → 1 { a(X) : b(X); c } 1. d.
          :-#sum{W , X:p(X,W)}>n.            → :- #sum { W,X : p(X,W) } > n.
          :~a.[1 @ 2 ,x]                     → :~ a. [1@2,x]
          p(X*Y  +  1,| X |,1..n ; (a , )).  → p(X*Y + 1,|X|,1..n;(a,)).
          p(1,2,3). q(1, 2).                 → p(1,2,3). q(1,2).
          p(1, 2, 3). q(1,2).                → p(1, 2, 3). q(1, 2).
          a|b  v  c.                         → a | b v c.
          `#show - p / 1 . #const n=@ f(1).` → #show -p/1. #const n = @f(1).
          `#include< incmode >.`             → #include <incmode>.
          & diff{x- -y}<=3.                  → &diff { x- -y } <= 3.
          p("a ,b")%*c*%?                    → p("a ,b") %*c*% ?
          """)
  void evensOutSpaces(String text, String formatted) {
    assertThat(format(text)).isEqualTo(formatted + "\n");
  }

  @Test
  void indentsTheLinesOfAStatement() {
    String formatted =
        """
        far(X) :- node(X),
                  % not yet
                  not near(X).
        total(S) :-
            S = #sum {
                W,X : size(X,W),
                      pick(X);
                1
            },
            open.
        a_head_that_leaves_little_room(X) :- node(X),
            open.
        done
            :- a,
               b.
        #show X : a(X);
                  b(X).
        """;
    assertThat(format(formatted.replaceAll("(?m)^ *", " "))).isEqualTo(formatted);
  }

  @Test
  void keepsCommentsLinedUp() {
    assertThat(format("a:-b.      % one\nlong :- b. % two\n           % more\nc.% three\n"))
        .isEqualTo("a :- b.    % one\nlong :- b. % two\n           % more\nc. % three\n");
  }

  @Test
  void keepsTheFilesLineEndsAndUpToTwoBlankLines() {
    assertThat(format("\r\n  a. \r\n\r\n\r\n\r\n\r\nb.\n\n")).isEqualTo("a.\r\n\r\n\r\nb.\r\n");
  }

  @Test
  void indentsWithWhatTheEditorAsks() {
    ParsedFile file = Trees.parse("a :-\nb : c,\nd.\n");
    assertThat(file.source().edited(Formatter.edits(file, "\t", () -> {})))
        .isEqualTo("a :-\n\tb : c,\n\t    d.\n");
  }

  @Test
  void leavesScriptsAndBrokenFilesAlone() {
    String script = "#script (python)  \ndef f( x ):\n\n\n\n\n\treturn x \n#end.\n";
    assertThat(format(script)).isEqualTo(script);
    assertThat(format("a:-b.\n  c(")).isEqualTo("a:-b.\n  c(");
  }
}
