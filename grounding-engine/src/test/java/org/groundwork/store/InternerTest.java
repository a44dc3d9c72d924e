package org.groundwork.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.groundwork.api.Cancellation;
import org.junit.jupiter.api.Test;

class InternerTest {
  private final Interner interner = new Interner(Budget.unlimited(new Cancellation()));

  @Test
  void threadsThatRaceWhileTheTableGrowsAgreeOnEveryNumber() {
    List<CompletableFuture<int[]>> threads = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      threads.add(
          CompletableFuture.supplyAsync(
              () -> IntStream.range(0, 200_000).map(this::intern).toArray(),
              work -> new Thread(work).start()));
    }

    int[] numbers = threads.get(0).join();
    threads.forEach(thread -> assertThat(thread.join()).isEqualTo(numbers));
    assertThat(IntStream.of(numbers).map(number -> interner.word(number, 0)).toArray())
        .isEqualTo(IntStream.range(0, numbers.length).toArray());
  }

  @Test
  void anEntryMayBeLongerThanAPage() {
    int before = intern(1);
    int[] words = IntStream.range(0, 50_000).toArray();
    int number = interner.intern(words, words.length);
    int after = intern(2);

    assertThat(interner.intern(words, words.length)).isEqualTo(number);
    assertThat(interner.length(number)).isEqualTo(words.length);
    assertThat(interner.word(number, 49_999)).isEqualTo(49_999);
    assertThat(List.of(intern(1), intern(2))).containsExactly(before, after);
  }

  private int intern(int value) {
    return interner.intern(new int[] {value, 7, 7}, 1 + value % 3);
  }
}
