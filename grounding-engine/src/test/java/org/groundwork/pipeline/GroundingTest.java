package org.groundwork.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Level;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.groundwork.load.LoadedProgram;
import org.groundwork.syntax.Range;
import org.junit.jupiter.api.Test;

class GroundingTest {
  private static final String ENDLESS = "n(1..9).\ntick(0).\ntick(T+1) :- tick(T).\n";

  private static final String REACH =
      """
      edge(1,2). edge(2,3). edge(3,4). edge(3,1).
      reach(X,Y) :- edge(X,Y).
      reach(X,Y) :- reach(X,Z), edge(Z,Y).
      1 { pick(X) : reach(X,_) } 2.
      :- pick(X), pick(Y), edge(X,Y).
      """;

  @Test
  void aStratifiedProgramGroundsToFacts() {
    assertThat(
            Grounded.of("e(1,2). e(2,3). r(1). r(Y) :- r(X), e(X,Y). last(X) :- r(X), not e(X,_).")
                .lines())
        .containsExactly("e(1,2).", "e(2,3).", "r(1).", "r(2).", "r(3).", "last(3).");
  }

  @Test
  void aConstraintThatIsAlwaysViolatedStopsAnEndlessProgram() {
    Grounded grounded =
        Grounded.of(ENDLESS + "m(X) :- n(X). :- m(X), X > 8.", Options.builder().threads(1));

    assertThat(grounded.outcome().status()).isEqualTo(Report.Status.INCONSISTENT);
    assertThat(grounded.output()).isEqualTo("asp 1 0 0\n1 0 0 0 0\n0\n");
  }

  @Test
  void aViolationThatShowsOnlyInAnAggregateEndsTheOutputThere() {
    Grounded grounded = Grounded.of("{a;b}. :- not 3 {a;b}. :- a, b.");

    assertThat(grounded.outcome().status()).isEqualTo(Report.Status.INCONSISTENT);
    assertThat(grounded.lines()).containsExactly("{a; b}.", ":- #true.");
  }

  @Test
  void aLimitNamesTheGrowingRuleAndLeavesNoWholeProgram() {
    Grounded grounded = Grounded.of(ENDLESS, Options.builder().memoryLimit(1 << 20));

    assertThat(grounded.outcome().status()).isEqualTo(Report.Status.LIMIT);
    assertThat(grounded.outcome().report().growing().line()).isEqualTo(3);
    assertThat(grounded.rule(3).groundRules()).isGreaterThan(1000);
    assertThat(grounded.lines()).containsExactly("asp 1 0 0");
  }

  @Test
  void cancellationReachesAJoinThatFindsNothing() {
    Cancellation cancellation = new Cancellation();
    Options options = Options.builder().splits(1).progress(at -> cancellation.cancel()).build();
    LoadedProgram program = Grounded.load("n(1..9999). p :- n(X), n(Y), n(Z), (X^Y)&Z < 0.");

    Outcome outcome = Grounding.run(program, options, new ByteArrayOutputStream(), cancellation);

    assertThat(outcome.status()).isEqualTo(Report.Status.CANCELLED);
  }

  @Test
  void theReportHasEachStatementOnceAndNoHelperPredicate() {
    Report report = Grounded.of(REACH).outcome().report();

    assertThat(report.components())
        .extracting(Report.Component::predicates)
        .containsExactly(List.of("reach/2"), List.of("pick/1"), List.of());
    assertThat(report.components())
        .extracting(Report.Component::dependsOn)
        .containsExactly(List.of(), List.of(0), List.of(1));
    assertThat(report.components())
        .flatExtracting(Report.Component::rules)
        .extracting(rule -> rule.place().line())
        .containsExactly(2, 3, 4, 5);
    assertThat(report.atoms()).isEqualTo(4 + 12 + 3);
    assertThat(Grounded.rule(report, 3).groundRules()).isEqualTo(8);
    assertThat(Grounded.rule(report, 5).groundRules()).isEqualTo(3);
  }

  @Test
  void theInstancesOfAStatementKeepTheirFacts() {
    LoadedProgram program = Grounded.load(REACH);
    Range statement = program.statements().get(0).statement().range();

    Instances instances =
        Grounding.instances(program, statement, 2, Options.defaults(), new Cancellation());

    assertThat(instances.lines())
        .containsExactly("reach(1,2) :- edge(1,2).", "reach(2,3) :- edge(2,3).");
    assertThat(instances.more()).isTrue();
  }

  @Test
  void theEstimateFollowsSizesThroughTheComponents() {
    String program =
        """
        node(1..50).
        col(X,red) | col(X,blue) :- node(X).
        :- col(X,C), col(Y,C).
        :- col(X,red), node(X).
        """;

    Report estimate = new Analyser().analyse(Grounded.load(program), new Cancellation()).estimate();

    Grounded grounded = Grounded.of(program);
    for (int line = 2; line <= 4; line++) {
      Report.Rule expected = Grounded.rule(estimate, line);
      assertThat(expected.cost()).isEqualTo(grounded.rule(line).cost());
      assertThat(expected.estimatedGroundRules()).isEqualTo(grounded.rule(line).groundRules());
    }
  }

  @Test
  void symbolsDoNotOvertakeTheRulesThatTheyMustWaitFor() {
    String program = "d(1..200000). {a}. b :- a. " + "n".repeat(200) + "(X) :- d(X).";
    Options options =
        Options.builder()
            .threads(2)
            .levels(Set.of(Level.RULES, Level.SPLITS))
            .factsInSymbolTable(true)
            .timeLimit(Duration.ofMinutes(1))
            .build();

    Outcome outcome =
        Grounding.run(
            Grounded.load(program), options, OutputStream.nullOutputStream(), new Cancellation());

    assertThat(outcome.status()).isEqualTo(Report.Status.COMPLETE);
  }

  @Test
  void theScratchSpaceOfFinishedTasksNoLongerCounts() {
    String program = "d(1..300). e(1..5000). q(X) :- d(X), #count { Y : e(Y), Y > X } > 4800.";

    Grounded grounded =
        Grounded.of(program, Grounded.text().threads(1).splits(300).memoryLimit(2 << 20));

    assertThat(grounded.outcome().status()).isEqualTo(Report.Status.COMPLETE);
    assertThat(grounded.lines()).filteredOn(line -> line.startsWith("q(")).hasSize(199);
  }

  @Test
  void aRingOfGroundRulesIsFollowedRoundByRound() {
    StringBuilder ring = new StringBuilder("p(0). p(X) :- p(X), X > 9999.");
    for (int i = 0; i < 3000; i++) {
      ring.append("p(").append((i + 1) % 3000).append(") :- p(").append(i).append(").");
    }

    assertThat(Grounded.of(ring.toString()).lines()).hasSize(3000);
  }
}
