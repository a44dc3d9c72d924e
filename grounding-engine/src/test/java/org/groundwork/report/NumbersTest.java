package org.groundwork.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "9999|9,999",
        "12345|12.3k",
        "100000|100k",
        "999999|1M",
        "2.5e9|2.5G",
        "1e15|1.00e+15",
        "Infinity|∞"
      })
  void aHintHasThreeDigitsForALargeNumber(double value, String label) {
    assertThat(Numbers.brief(value)).isEqualTo(label);
  }
}
