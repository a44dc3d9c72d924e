package org.groundwork.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.groundwork.syntax.FactTexts;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Trees;
import org.groundwork.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactScannerTest {
  @Test
  void showsThePartsInOrder() {
    Range run = Trees.parse("-p(-1, f(a,\"b\\n\"), (2,-c)). % no.\nq.").factRuns().get(0);
    assertThat(FactTexts.byScanner(run))
        .containsExactly(
            "fact -p",
            "-1",
            "f(",
            "a",
            "\"b\n\"",
            ")/2",
            "(",
            "2",
            "-c",
            ")/2",
            "/3 to 27",
            "fact q",
            "/0 to 36");
  }

  @Property(seed = "1", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void takesEveryPlainFactAndReadsItAsTheGrammarDoes(@ForAll("plainFacts") String text) {
    ParsedFile file = Trees.parse(text);
    assertThat(file.factRuns()).extracting(Range::text).containsExactly(text);
    Range run = file.factRuns().get(0);
    assertThat(FactTexts.byScanner(run)).isEqualTo(FactTexts.byGrammar(run));
  }

  @Provide
  Arbitrary<String> plainFacts() {
    Arbitrary<String> names = Arbitraries.of("a", "-b", "_c'", "v", "note", "aB_9");
    Arbitrary<String> simple =
        Arbitraries.oneOf(
            names,
            Arbitraries.integers().map(String::valueOf),
            Arbitraries.of("\"\"", "\"a. %*\"", "\"\\\"),\\\\\"", "\"é\\n(\""));
    Arbitrary<String> terms =
        Arbitraries.recursive(
            () -> simple,
            inner ->
                Arbitraries.oneOf(
                    simple, compound(names, inner, 1), compound(Arbitraries.of(""), inner, 2)),
            3);
    Arbitrary<List<String>> atoms =
        Arbitraries.oneOf(names, compound(names, terms, 1)).list().ofMinSize(1).ofMaxSize(5);
    Arbitrary<String> ends = Arbitraries.of(".", ".\r\n", " . ", ". % x.\n", ".%* \" *%");
    return Combinators.combine(atoms, ends).as((list, end) -> String.join(end, list) + ".");
  }

  private static Arbitrary<String> compound(
      Arbitrary<String> names, Arbitrary<String> terms, int least) {
    Arbitrary<String> commas = Arbitraries.of(",", ", ", " ,\n\t", ",\u00a0");
    return Combinators.combine(names, terms.list().ofMinSize(least).ofMaxSize(3), commas)
        .as((name, members, comma) -> name + "(" + String.join(comma, members) + ")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(1..2).",
        "p(1;2).",
        "p(1+2).",
        "p(X).",
        "p(_).",
        "p((1)).",
        "p((1,)).",
        "p(()).",
        "p().",
        "p(#sup).",
        "p(0x1).",
        "p(2147483648).",
        "p(-2147483649).",
        "p(--1).",
        "p(-(1,2)).",
        "p :- q.",
        "a..b {c}.",
        "not p."
      })
  void leavesAllElseToTheGrammar(String statement) {
    ParsedFile file = Trees.parse(statement);
    assertThat(file.factRuns()).isEmpty();
    assertThat(file.statements()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edge(1,2).\n", "edge(1,2). % why\n"})
  void cutsALongStretchIntoRunsOfOneTaskEach(String line) {
    List<Range> runs = Trees.parse(line.repeat(100_000)).factRuns();
    assertThat(runs.subList(0, runs.size() - 1))
        .isNotEmpty()
        .allMatch(run -> run.length() > 255 * 1024 && run.length() < 385 * 1024);
    assertThat(runs.stream().mapToInt(run -> FactTexts.byScanner(run).size()).sum())
        .isEqualTo(4 * 100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%* N *%", "p(\"N\") :- r.", "q :- N"})
  void whatOnlyLooksLikeFactsInTheMiddleOfALargeFileIsNotTakenForThem(String frame) {
    String facts = "a(1). ".repeat(100_000);
    ParsedFile file = Trees.parse(frame.replace("N", facts) + " b(2).");

    assertThat(file.diagnostics()).isEmpty();
    assertThat(file.factRuns().stream().mapToInt(run -> Parser.parseFacts(run).size()).sum())
        .isEqualTo(frame.startsWith("q") ? 100_000 : 1);
  }
}
