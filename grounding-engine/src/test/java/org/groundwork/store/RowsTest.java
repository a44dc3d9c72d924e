package org.groundwork.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundwork.api.Cancellation;
import org.junit.jupiter.api.Test;

class RowsTest {
  private static final int[] EXTREMES = {Integer.MIN_VALUE, Integer.MAX_VALUE, 1 << 30};

  @Property(seed = "22", tries = 150)
  void numbersRowsAsAMapWouldWhileTheyDriftAndScatter(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int width,
      @ForAll @IntRange(min = 1, max = 30) int spread,
      @ForAll @IntRange(min = -2, max = 2) int drift) {
    Random random = new Random(seed);
    Rows rows = new Rows(width, Budget.unlimited(new Cancellation()));
    Map<List<Integer>, Integer> model = new HashMap<>();
    int[] places = IntStream.range(0, width).toArray();
    for (int step = 0; step < 1500; step++) {
      int[] row = random.ints(width, drift * step / 20, drift * step / 20 + spread).toArray();
      if (width > 0 && random.nextInt(700) == 0) {
        row[0] = EXTREMES[random.nextInt(EXTREMES.length)];
      } else if (random.nextInt(500) == 0) {
        rows.clear();
        model.clear();
      }
      List<Integer> key = Arrays.stream(row).boxed().toList();
      int known = model.getOrDefault(key, Rows.ABSENT);
      assertThat(rows.find(row, places)).isEqualTo(known);
      if (width == 1 || width == 2) {
        assertThat(width == 1 ? rows.find(row[0]) : rows.find(row[0], row[1])).isEqualTo(known);
      }
      model.putIfAbsent(key, model.size());
      assertThat(rows.add(row, 0)).isEqualTo(model.get(key));
    }
  }

  @Test
  void sparseRowsThatExpectSearchesAreFoundAndCanStillGrow() {
    Rows rows = new Rows(2, Budget.unlimited(new Cancellation()));
    IntStream.range(0, 40_000).forEach(i -> rows.add(new int[] {i / 40, i % 40 * 25}, 0));
    rows.expectSearches(1e6);

    assertThat(IntStream.range(-50, 1050).filter(y -> rows.find(7, y) != Rows.ABSENT))
        .containsExactlyElementsOf(IntStream.range(0, 40).mapToObj(i -> i * 25).toList());
    int added = rows.add(new int[] {7, 3}, 0);
    assertThat(rows.find(new int[] {3, 7}, new int[] {1, 0})).isEqualTo(added);
  }

  @Test
  void aRisingCounterIsFoundByPosition() {
    Rows rows = new Rows(1, Budget.unlimited(new Cancellation()));
    IntStream.range(0, 100_000).forEach(value -> rows.add(new int[] {value}, 0));

    assertThat(rows.isDense()).isTrue();
  }
}
