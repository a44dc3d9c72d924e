package org.groundwork.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Recursive aggregates and conditions that are large and long-lived enough to be remembered. */
class LongRecursionTest {
  private static final int NODES = 150;

  /** Each is a condition on Y, which holds or fails as {@code r} grows by one atom a round. */
  static List<String> literals() {
    return List.of(
        "#count { X : r(X), e(X,Y) } >= K",
        "#count { X/2 : r(X), e(X,Y); a,X : r(X), c(X) } > K/2",
        "#count { X : r(X), r(X+1), e(X,Y), not c(X) } >= K-9",
        "#count { X : r(X) } >= 60+Y*10",
        "#sum { X\\3,X : r(X), e(X,Y) } >= K",
        "#sum { 2,X : r(X), e(X,Y); -7,X : c(X) } >= 2*K-9",
        "#sum { X\\5-1,X : r(X), e(X,Y) } >= K",
        "#sum+ { X\\5-1,X : r(X), e(X,Y) } >= K",
        "K-3 <= #count { X : r(X), e(X,Y) } <= K+12",
        "#max { X : r(X), e(X,Y) } > K",
        "#min { -X : r(X), e(X,Y) } < -K",
        "#max { X : r(X), e(X,Y) } = K",
        "K-4 < #max { X : r(X), e(X,Y) } < K+20",
        "-K-2 <= #min { -X : r(X), e(X,Y); -70 : c(X) } != -70",
        "r(X) : e(X,Y), X < K",
        "r(X) : e(X,Y), X < K+30, not c(X)",
        "r(X) : e(X,Y), X < K; r(X+1) : c(X), X < K");
  }

  @ParameterizedTest
  @MethodSource("literals")
  void answersAreThoseOfGringoOnAnyThreads(String literal) {
    for (int seed = 0; seed < 3; seed++) {
      String program = program(literal, new Random(seed));
      Grounded serial = Grounded.of(program, Options.builder().threads(1).splits(3));

      assertThat(serial.answers()).as(program).isNotEmpty().isEqualTo(Solver.clingo(program, ""));
      assertThat(Grounded.of(program, Options.builder().threads(4).splits(3)).output())
          .isEqualTo(serial.output());
    }
  }

  @Test
  void factsAloneGiveFacts() {
    String program =
        """
        n(1..300). r(1). s(1).
        r(Y) :- n(Y), #count { X : r(X), X < Y } >= Y-1.
        s(Y) :- n(Y), s(X) : n(X), X < Y.
        """;
    Grounded grounded = Grounded.asText(program);

    assertThat(grounded.result().report().status()).isEqualTo(Report.Status.COMPLETE);
    assertThat(grounded.output()).contains("r(300).", "s(300).").doesNotContain(":-");
  }

  /** Each {@code late} atom changes what an account has already taken in. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { p(1..99) } :- t(1). p(1..99) :- late. | #count { X : p(X) } >= T           | z.
          p(1..99) :- t(1). q(1..99) :- late.     | #count { X : p(X), not q(X) } >= T |
          """)
  void lateChangesAreSeen(String rules, String literal, String expected) {
    String program =
        """
        t(1). t(T+1) :- t(T), T < 20. t(T) :- h(T). t(1) :- q(1). late :- t(12).
        h(T) :- t(T), %s. z :- h(20).
        %s
        """
            .formatted(literal, rules);

    assertThat(Grounded.asText(program).output().lines().filter(line -> line.startsWith("z")))
        .containsExactlyElementsOf(expected == null ? List.of() : List.of(expected));
  }

  @Test
  void aRefutedConditionEndsTheRecursion() {
    String program =
        """
        p(1..100). p(X+1) :- p(X), X < 120. q(X) :- p(X), X < 110. p(X) :- n(X), X < 0.
        n(1). n(X+1) :- n(X), q(Y) : p(Y).
        """;
    Grounded grounded = Grounded.of(program, Options.builder().memoryLimit(1 << 20));

    assertThat(grounded.answers()).isEqualTo(Solver.clingo(program, ""));
  }

  @Test
  void accountsThatOutgrowTheirMemoryChangeNoByte() {
    String program =
        """
        n(1..400). { c(200) }. r(1).
        r(Y) :- n(Y), not c(Y), #count { X : r(X), X < Y } >= Y-1.
        """;
    Grounded tight = Grounded.of(program, Options.builder().memoryLimit(1 << 20));

    assertThat(tight.result().report().status()).isEqualTo(Report.Status.COMPLETE);
    assertThat(tight.output()).isEqualTo(Grounded.of(program).output());
  }

  /** A chain, broken where a choice says so, that a few hubs watch and can mend. */
  private static String program(String literal, Random random) {
    StringBuilder text = new StringBuilder();
    for (int hub = 1; hub <= 6; hub++) {
      text.append("hub(%d,%d). ".formatted(hub, 70 + random.nextInt(60)));
      for (int node = 1; node <= NODES; node++) {
        text.append(random.nextInt(8) > 0 ? "e(%d,%d). ".formatted(node, hub) : "");
      }
    }
    for (int i = 0; i < 3; i++) {
      text.append("{ c(%d) }. ".formatted(80 + random.nextInt(NODES - 80)));
    }
    return text
        + """

        r(1).
        r(X+1) :- r(X), X < %d, not c(X).
        seen(Y) :- hub(Y,K), %s.
        r(X+1) :- c(X), seen(X\\6+1).
        #show c/1. #show seen/1. #show end : r(%d).
        """
            .formatted(NODES, literal, NODES);
  }
}
