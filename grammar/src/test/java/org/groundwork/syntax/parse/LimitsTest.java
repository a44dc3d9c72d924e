package org.groundwork.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Trees;
import org.groundwork.syntax.format.Formatter;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.TermNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  /** Parses and formats on half of the usual stack. */
  private static ParsedFile parse(String text) throws InterruptedException, ExecutionException {
    FutureTask<ParsedFile> task =
        new FutureTask<>(
            () -> {
              ParsedFile file = Trees.parse(text);
              Formatter.edits(file, "  ", () -> {});
              return file;
            });
    new Thread(null, task, "parser", 1 << 19).start();
    return task.get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          p(         → 1;      → 1).
          p((        → 1;      → 1)).
          p(X,       → 1,      → 1).
          p(         → 1+      → 1).
          a :-       → p(1),   → p(1).
          {          → p(1);   → p(1) }.
          p(1)       → |p(1)   → .
          :- #sum {  → 1 : a;  → 1 }.
          &a {       → 1 +     → 1 }.
          """)
  void aListMayBeOfAnyLength(String start, String member, String end) throws Exception {
    ParsedFile file = parse(start + member.repeat(100_000) + end);
    assertThat(file.statements().get(0).findAll(TermNode.Numeral.class).size()).isEqualTo(100_001);
  }

  @ParameterizedTest
  @CsvSource({
    "p(, f(, ), )",
    "p(, (, ), )",
    "p(, |, |, )",
    "p(, -, '', )",
    "p(, '', /2, )",
    "p(, 2**, '', )",
    "&a{, [, ], }"
  })
  void nestingHasALimit(String start, String open, String close, String end) throws Exception {
    for (int depth : new int[] {Node.MAX_DEPTH - 3, Node.MAX_DEPTH + 1, 50_000}) {
      ParsedFile file = parse(start + open.repeat(depth) + "1" + close.repeat(depth) + end + ".");
      assertThat(file.diagnostics())
          .extracting(Diagnostic::message)
          .hasSize(depth < Node.MAX_DEPTH ? 0 : 1)
          .allMatch("this is nested more than 1000 levels deep"::equals);
    }
  }

  @Test
  void aRegroupedSumKeepsItsValue() {
    StringBuilder text = new StringBuilder("#show 0");
    int sum = 0;
    for (int i = 1; i < 5000; i++) {
      boolean subtracts = Integer.bitCount(i * 7) % 2 == 0;
      text.append(subtracts ? '-' : '+').append(i);
      sum += subtracts ? -i : i;
    }
    assertThat(value(Trees.parse(text + ".").statements().get(0).children().get(0))).isEqualTo(sum);
  }

  private static int value(Node term) {
    if (term instanceof TermNode.Binary binary) {
      int right = value(binary.right());
      return value(binary.left())
          + (binary.operator() == TermNode.BinaryOperator.ADD ? right : -right);
    }
    return ((TermNode.Numeral) term).value();
  }
}
