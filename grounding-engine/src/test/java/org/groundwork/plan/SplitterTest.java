package org.groundwork.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundwork.api.Report;
import org.groundwork.pipeline.Grounded;
import org.groundwork.schedule.Task;
import org.junit.jupiter.api.Test;

class SplitterTest {
  @Property(seed = "11", tries = 500)
  void splitsCoverEachRowExactlyOnce(
      @ForAll @IntRange(max = 700) int size,
      @ForAll @IntRange(min = 1, max = 200) int target,
      @ForAll @IntRange(min = 1, max = 5) int gap,
      @ForAll boolean hard) {
    Extent rows = everyNthRow(size, gap);

    List<Split> splits = Splitter.splits(0, Splitter.cuts(size, target, hard), rows);

    int[] lengths = new int[splits.size()];
    for (int position = 0; position < size; position++) {
      int row = rows.row(position);
      List<Split> holding = splits.stream().filter(s -> s.from() <= row && row < s.to()).toList();
      assertThat(holding).hasSize(1);
      lengths[splits.indexOf(holding.get(0))]++;
    }
    if (size > 0) {
      assertThat(lengths).doesNotContain(0);
    }
    if (size > 0 && !hard) {
      int even = Math.min(size, target);
      assertThat(lengths).hasSize(even);
      assertThat(Arrays.stream(lengths).max().orElseThrow()).isLessThanOrEqualTo(size / even + 1);
    }
  }

  @Property(seed = "12", tries = 40)
  void splitsWriteEachInstanceExactlyOnce(
      @ForAll @IntRange(min = 1, max = 6) int few,
      @ForAll @IntRange(min = 1, max = 40) int many,
      @ForAll @IntRange(min = 2, max = 50) int target) {
    String program =
        "{a(1..%d)}. {b(1..%d,(x;y))}. :- a(X), b(Y,x). :- a(X), b(X,Y). :- X = 1..%d, not a(X), a(1)."
            .formatted(few, many, many);

    assertThat(Grounded.of(program, Grounded.text().splits(target)).lines())
        .containsExactlyInAnyOrderElementsOf(Grounded.of(program).lines());
  }

  @Test
  void theLastSplitsOfHardWorkAreSmall() {
    assertThat(Splitter.cuts(160, 4, true)).containsExactly(40, 80, 120, 130, 140, 150);
  }

  @Test
  void reproducesAppendixCOfThePaper() {
    Grounded grounded =
        Grounded.of(
            """
            node(a). node(b). node(c). node(d). edge(a,b). edge(b,c). edge(b,d). edge(c,d).
            col(X,red) | col(X,yellow) | col(X,green) :- node(X).
            :- col(X,C), col(Y,C), edge(X,Y).
            """,
            Grounded.text().splits(2));

    Report.Rule constraint = grounded.rule(3);
    assertThat(constraint.body().get(constraint.splitLiteral()).literal()).isEqualTo("edge(X,Y)");
    assertThat(constraint.splits()).isEqualTo(2);
    assertThat(grounded.outcome().trace())
        .filteredOn(task -> task.kind() == Task.Kind.WRITE && task.component() == 1)
        .hasSize(2);
    List<String> expected = new ArrayList<>();
    for (String edge : List.of("ab", "bc", "bd", "cd")) {
      for (String colour : List.of("red", "yellow", "green")) {
        expected.add(
            ":- col(%s,%s), col(%s,%s).".formatted(edge.charAt(0), colour, edge.charAt(1), colour));
      }
    }
    assertThat(grounded.lines()).filteredOn(line -> line.startsWith(":-")).isEqualTo(expected);
  }

  @Test
  void workDecidesWhetherARuleIsBatchedOrSplit() {
    Grounded grounded =
        Grounded.of(
            """
            n(1..600).
            few(X) :- n(X), X < 4.
            many(X+Y) :- n(X), n(Y).
            """);

    assertThat(grounded.rule(2).schedule()).isEqualTo(Report.Schedule.BATCHED);
    assertThat(grounded.rule(2).splits()).isOne();
    assertThat(grounded.rule(3).schedule()).isEqualTo(Report.Schedule.SPLIT);
    assertThat(grounded.rule(3).splits()).isGreaterThanOrEqualTo(8);
  }

  private static Extent everyNthRow(int size, int gap) {
    return new Extent() {
      @Override
      public double size() {
        return size;
      }

      @Override
      public double distinct(int column) {
        return size;
      }

      @Override
      public int row(int position) {
        return 3 + position * gap;
      }
    };
  }
}
