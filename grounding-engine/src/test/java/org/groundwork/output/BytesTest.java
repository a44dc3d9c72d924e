package org.groundwork.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundwork.api.Cancellation;
import org.groundwork.store.Budget;

class BytesTest {
  @Property(seed = "31", tries = 5000)
  void writesIntegersAsJavaDoes(@ForAll int value, @ForAll @IntRange(max = 31) int shift) {
    Bytes bytes =
        new Bytes(new byte[0], Budget.unlimited(new Cancellation()))
            .number(value >> shift)
            .field(value);

    assertThat(new String(bytes.array(), 0, bytes.size, StandardCharsets.US_ASCII))
        .isEqualTo((value >> shift) + " " + value);
  }

  @Property(seed = "32", tries = 5000)
  void writesShortFieldsOrNothing(@ForAll int value, @ForAll @IntRange(max = 31) int shift) {
    Bytes bytes = new Bytes(new byte[0], Budget.unlimited(new Cancellation()));
    int field = value >> shift;

    boolean written = bytes.shortFields(new int[] {0, field, 7}, 2);

    assertThat(written).isEqualTo(Math.abs((long) field) < 10_000_000);
    assertThat(new String(bytes.array(), 0, bytes.size, StandardCharsets.US_ASCII))
        .isEqualTo(written ? " 2 0 " + field : "");
  }
}
