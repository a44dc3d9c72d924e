package org.groundwork.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large programs ground, and what is beyond a limit ends with a message. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  /** On a busy machine, loading classes could use up a time limit before any rule is at work. */
  @BeforeAll
  static void warmUp() {
    aspif("{ n(1..3) }. :- n(X), #count { Y : n(Y), (X^Y) < 0 } > 0.");
  }

  @Test
  void termsDerivedFiftyThousandDeep() {
    String program =
        """
        n(0,a,b). n(I+1,s(X),s(Y)) :- n(I,X,Y), I < 50000.
        { least(X) } :- n(50000,X,Y), X < Y.
        #show least/1.
        """;

    assertThat(aspif(program)).contains("least(" + "s(".repeat(50_000) + "a" + ")".repeat(50_001));
  }

  @Test
  void fiftyThousandComponentsInAChain() {
    String chain = each(50_000, "\n", i -> "p" + (i + 1) + "(X) :- p" + i + "(X).");

    assertThat(text("p0(7).\n" + chain)).hasSize(50_001).contains("p50000(7).");
  }

  @Test
  void aCycleOfTwentyThousandPredicates() {
    String cycle = each(20_000, "\n", i -> "p" + (i + 1) % 20_000 + "(X) :- p" + i + "(X).");

    assertThat(text("p0(7).\n" + cycle)).hasSize(20_000).contains("p19999(7).");
  }

  @Test
  void aBodyOfThreeThousandLiterals() {
    String path = each(3000, ", ", i -> "e(X" + i + ",X" + (i + 1) + ")");
    String ground = each(3000, ", ", i -> "a(" + i + ")");

    assertThat(text("e(1,2). e(2,1). ends(X0,X3000) :- " + path + "."))
        .containsOnly("e(1,2).", "e(2,1).", "ends(1,1).", "ends(2,2).");
    assertThat(aspif("{ a(0..2999) }. :- " + ground + ".")).contains("\n1 0 0 0 3000 ");
  }

  @Test
  void aPoolOfAHundredThousand() {
    String pool = each(100_000, ";", i -> "c" + i);

    assertThat(text("p(" + pool + ").")).hasSize(100_000);
    assertThat(text("q(c99999). r(X) :- q(X), X = (" + pool + ").")).contains("r(c99999).");
  }

  @Test
  void halfAMillionRounds() {
    assertThat(text("n(1). n(X+1) :- n(X), X < 500000.")).hasSize(500_000);
  }

  @Test
  void nestingBeyondTheLimitIsAnErrorAtItsPlace() {
    assertStops(Run.of("a.\np(" + "f(".repeat(100_000) + "1" + ")".repeat(100_001) + "."), "nest");
  }

  @Test
  void poolsThatMultiplyBeyondTheLimitAreAnErrorAtTheirRule() {
    String body = each(40, ", ", i -> "p" + i + "(1;2,3;4,5,6)");

    assertStops(Run.of("a.\n:- " + body + ".", "-W", "none"), "pool");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --time-limit=1    | time   | n(X+1) :- n(X).
          --time-limit=1    | time   | :- n(X), n(Y), n(Z), n(W), (X^Y^Z^W) < 0.
          --time-limit=1    | time   | :- X = 1..2000000000, Y = 1..2000000000, (X&Y) < 0.
          --time-limit=1    | time   | :- #count { 1 : n(X), n(Y), n(Z), n(W), (X^Y^Z^W) < 0 } > 0.
          --memory-limit=4  | memory | n(X+1) :- n(X).
          --memory-limit=4  | memory | n(f(X,Y)) :- n(X), n(Y).
          --memory-limit=4  | memory | p(X,Y,Z) :- n(X), n(Y), n(Z).
          --memory-limit=4  | memory | p(1..2000000000).
          """)
  void aBudgetStopsAnyLoopAndNamesItsRule(String option, String cause, String rule) {
    assertStops(Run.of("n(1..3000).\n" + rule, option), cause);
  }

  private static void assertStops(Run run, String cause) {
    assertThat(run.succeeded()).isFalse();
    assertThat(run.err()).startsWith("-:2:").contains("error: ", cause).hasSizeLessThan(1000);
    assertThat(run.out().endsWith("\n0\n")).as("ends as a whole program").isFalse();
  }

  private static List<String> text(String program) {
    return whole(Run.of(program, "--text")).lines();
  }

  private static String aspif(String program) {
    return whole(Run.of(program)).out();
  }

  private static Run whole(Run run) {
    assertThat(run.err()).isEmpty();
    assertThat(run.succeeded()).isTrue();
    return run;
  }

  private static String each(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }
}
