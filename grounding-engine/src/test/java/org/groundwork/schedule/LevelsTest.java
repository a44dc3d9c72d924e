package org.groundwork.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Level;
import org.groundwork.pipeline.Grounded;
import org.groundwork.store.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LevelsTest {
  /** Four components of four dear rules each. */
  private static final String PROGRAM =
      "n(1..500).\n"
          + IntStream.range(0, 16)
              .mapToObj(i -> "p%d(X*Y\\%d) :- n(X), n(Y).".formatted(i / 4, 7 + i))
              .collect(Collectors.joining("\n"));

  @ParameterizedTest
  @EnumSource
  void tasksOfALevelThatIsOnCanWaitForEachOther(Level level) {
    CountDownLatch running = new CountDownLatch(2);
    AtomicInteger met = new AtomicInteger();
    Runnable meet =
        () -> {
          running.countDown();
          try {
            met.addAndGet(running.await(1, TimeUnit.MINUTES) ? 1 : 0);
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
        };
    Scheduler scheduler = new Scheduler(2, Set.of(level), Budget.unlimited(new Cancellation()));
    int component = level == Level.COMPONENTS ? 1 : 0;
    int rule = level == Level.RULES ? 1 : 0;

    scheduler.run(
        List.of(
            new Task(0, 0, Task.Kind.DERIVE, meet),
            new Task(component, rule, Task.Kind.DERIVE, meet)));
    scheduler.close();

    assertThat(met).hasValue(2);
  }

  @ParameterizedTest
  @EnumSource
  void aGroundingRunsSideBySideOnThatLevelAlone(Level level) {
    Set<Level> seen = EnumSet.noneOf(Level.class);
    // Whether two tasks meet is up to the system, so it has many chances.
    for (int attempt = 0; attempt < 50 && seen.isEmpty(); attempt++) {
      seen.addAll(overlaps(Set.of(level)));
    }

    assertThat(seen).containsExactly(level);
  }

  @Test
  void nothingRunsSideBySideWithNoLevel() {
    assertThat(overlaps(Set.of())).isEmpty();
  }

  private static Set<Level> overlaps(Set<Level> levels) {
    List<TaskRecord> joins =
        Grounded.of(PROGRAM, Grounded.text().threads(4).levels(levels)).outcome().trace().stream()
            .filter(task -> task.kind() == Task.Kind.DERIVE)
            .toList();
    assertThat(joins).hasSizeGreaterThan(16);
    Set<Level> seen = EnumSet.noneOf(Level.class);
    for (int i = 0; i < joins.size(); i++) {
      TaskRecord first = joins.get(i);
      for (TaskRecord second : joins.subList(i + 1, joins.size())) {
        if (second.startNanos() < first.startNanos() + first.nanos()) {
          boolean sameRule = first.rule() == second.rule();
          seen.add(
              first.component() != second.component()
                  ? Level.COMPONENTS
                  : sameRule ? Level.SPLITS : Level.RULES);
        }
      }
    }
    return seen;
  }
}
