package org.groundwork.store;

import static org.assertj.core.api.Assertions.assertThat;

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
      @ForAll @IntRange(min = 1, max = 40) int values,
      @ForAll @IntRange(min = 1, max = 9) int parts) {
    Relation serial = relation(width);
    Relation merged = relation(width);
    for (int round = 0; round < 4; round++) {
      int[] expected = serial.add(batches(serial, seed + round, values * (1 + round)));
      Merge merge = new Merge(merged, batches(merged, seed + round, values * (1 + round)), parts);
      for (Merge.Step step : Merge.Step.values()) {
        for (int part = merge.parts(step) - 1; part >= 0; part--) {
          merge.run(step, part);
        }
      }
      assertThat(merge.finish()).isEqualTo(expected);
    }

    assertThat(merged.size()).isEqualTo(serial.size());
    for (int row = 0; row < serial.size(); row++) {
      int[] places = IntStream.range(row * width, (row + 1) * width).toArray();
      assertThat(merged.rows().find(serial.rows().data(), places)).isEqualTo(row);
      assertThat(merged.isFact(row)).isEqualTo(serial.isFact(row));
    }
  }

  private static Relation relation(int width) {
    Database database = new Database(Budget.unlimited(new Cancellation()));
    return database.relation(new Signature("p", width, false));
  }

  private static List<Batch> batches(Relation relation, long seed, int values) {
    Random random = new Random(seed);
    List<Batch> batches = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Batch batch = new Batch(relation, random.nextBoolean());
      for (int rows = random.nextInt(80); rows > 0; rows--) {
        batch.add(random.ints(relation.rows().width(), 0, values).toArray());
      }
      batch.close();
      batches.add(batch);
    }
    return batches;
  }
}
