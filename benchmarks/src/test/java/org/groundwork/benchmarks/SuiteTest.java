package org.groundwork.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.groundwork.api.Level;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Grounds the suite, at the size of the system property {@code scale}. */
class SuiteTest {
  private static final double SCALE = Double.parseDouble(System.getProperty("scale", "0.02"));

  @ParameterizedTest
  @EnumSource
  void writesTheSameBytesHoweverItIsRun(Problem problem) throws IOException {
    try (Instance instance = problem.at(SCALE)) {
      byte[] serial = output(instance, Options.builder().threads(1).levels(Set.of()));
      for (int threads : new int[] {1, 2, 8}) {
        assertSame(serial, output(instance, Options.builder().threads(threads)), threads);
      }
      for (Level level : Level.values()) {
        Options.Builder alone = Options.builder().threads(3).levels(Set.of(level));
        assertSame(serial, output(instance, alone), level);
      }
      for (String mode : new String[] {"always", "never"}) {
        System.setProperty("groundwork.compile", mode);
        try {
          assertSame(serial, output(instance, Options.builder()), "compile " + mode);
        } finally {
          System.clearProperty("groundwork.compile");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void groundsToTheEnd(Problem problem) throws IOException {
    try (Instance instance = problem.at(SCALE)) {
      Report report = instance.ground(Options.builder()).report();

      assertThat(report.status()).isEqualTo(Report.Status.COMPLETE);
      assertThat(report.groundRules()).isGreaterThan((long) (SCALE * 300_000));
    }
  }

  private static void assertSame(byte[] expected, byte[] actual, Object variant) {
    assertThat(Arrays.mismatch(expected, actual)).as("first difference: " + variant).isEqualTo(-1);
  }

  private static byte[] output(Instance instance, Options.Builder options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    instance.ground(options, bytes);
    return bytes.toByteArray();
  }
}
