package org.groundwork.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostModelTest {
  private static final double[] SIZES = {20, 50, 1000, 1000};
  private static final double[] COSTS = {0, 1000, 7000, 57_000};

  @ParameterizedTest(name = "s = {0}")
  @CsvSource({
    "5,   11400, 11400, 12200, 17000, 0",
    "50,   2850,  1140,  2120,  8000, 1",
    "100,  2850,  1140,  1560,  7500, 1",
    "500,  2850,  1140,  1112,  7100, 2"
  })
  void reproducesTableOneOfThePaper(int s, double c1, double c2, double c3, double c4, int chosen) {
    double[] splitCosts =
        IntStream.range(0, 4)
            .mapToDouble(i -> CostModel.splitCost(COSTS, i, CostModel.allowedSplits(SIZES[i], s)))
            .toArray();

    assertThat(splitCosts).containsExactly(c1, c2, c3, c4);
    assertThat(CostModel.splitLiteral(SIZES, COSTS, s)).isEqualTo(chosen);
  }

  @Test
  void aSharedVariableDividesByTheLargerCountAndKeepsTheSmaller() {
    double[] costs =
        CostModel.costs(
            List.of(
                new CostModel.Figures(20, Map.of("X", 20.0, "Z", 10.0)),
                new CostModel.Figures(50, Map.of("Z", 25.0, "Y", 50.0)),
                new CostModel.Figures(8, Map.of("Z", 8.0)),
                new CostModel.Figures(3, Map.of())));

    assertThat(costs).containsExactly(0, 1000, 1000 + 40 * 8, 1320 + 32 * 3);
  }

  @Test
  void looksNoFurtherThanTheFirstLiteralThatAllowsAllSplits() {
    assertThat(CostModel.splitLiteral(new double[] {2, 9, 900}, new double[] {0, 0, 0}, 8))
        .isZero();
    assertThat(CostModel.splitLiteral(new double[] {1, 9, 900}, new double[] {0, 9, 8109}, 8))
        .isOne();
    assertThat(CostModel.splitLiteral(new double[0], new double[0], 8)).isEqualTo(-1);
  }
}
