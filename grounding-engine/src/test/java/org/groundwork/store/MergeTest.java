package org.groundwork.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundwork.api.Cancellation;
import org.groundwork.syntax.Signature;

class MergeTest {
  @Property(seed = "21", tries = 200)
  void givesWhatAddingOneByOneGives(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int width,
      @ForAll @IntRange(min = 1, max = 40) int values) {
    compare(seed, width, values, 80, false);
  }

  @Property(seed = "22", tries = 24)
  void givesTheSameWhenPartsRunBackwardsOrRace(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int width,
      @ForAll @IntRange(min = 20, max = 400) int values,
      @ForAll boolean race) {
    compare(seed, width, values, 20_000, race);
  }

  private static void compare(long seed, int width, int values, int most, boolean race) {
    Relation serial = relation(width);
    Relation merged = relation(width);
    for (int round = 0; round < 4; round++) {
      int range = values * (1 + round);
      int[] expected = serial.add(batches(serial, seed + round, range, most));
      Merge merge = new Merge(merged, batches(merged, seed + round, range, most));
      for (Merge.Step step : Merge.Step.values()) {
        int parts = merge.begin(step);
        IntStream all = IntStream.range(0, parts);
        (race ? all.parallel() : all).forEach(part -> merge.run(step, parts - 1 - part));
      }
      assertThat(merge.finish()).isEqualTo(expected);
    }

    assertThat(merged.size()).isEqualTo(serial.size());
    for (int row = 0; row < serial.size(); row++) {
      int[] places = IntStream.range(row * width, (row + 1) * width).toArray();
      assertEquals(row, merged.rows().find(serial.rows().data(), places));
      assertEquals(serial.isFact(row), merged.isFact(row));
    }
  }

  private static Relation relation(int width) {
    Database database = new Database(Budget.unlimited(new Cancellation()));
    return database.relation(new Signature("p", width, false));
  }

  private static List<Batch> batches(Relation relation, long seed, int values, int most) {
    Random random = new Random(seed);
    List<Batch> batches = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Batch batch = new Batch(relation, random.nextBoolean());
      for (int rows = random.nextInt(most); rows > 0; rows--) {
        batch.add(random.ints(relation.rows().width(), 0, values).toArray());
      }
      batch.close();
      batches.add(batch);
    }
    return batches;
  }
}
