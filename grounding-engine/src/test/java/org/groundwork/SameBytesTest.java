package org.groundwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.groundwork.api.Format;
import org.groundwork.api.Input;
import org.groundwork.api.Level;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.groundwork.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing that a grounding writes or says depends on its threads, its levels or their timing. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SameBytesTest {
  private static final int REPEATS = Integer.getInteger("repeats", 60);

  private static final List<Set<Level>> ALL_LEVELS =
      List.of(
          Set.of(),
          Set.of(Level.COMPONENTS),
          Set.of(Level.RULES),
          Set.of(Level.SPLITS),
          Set.of(Level.COMPONENTS, Level.RULES),
          Set.of(Level.COMPONENTS, Level.SPLITS),
          Set.of(Level.RULES, Level.SPLITS),
          Set.of(Level.values()));

  private record Output(byte[] bytes, Result result) {
    void assertSame(Output other, Options options) {
      String variant = options.threads() + " threads, levels " + options.levels();
      assertThat(Arrays.mismatch(bytes, other.bytes)).as("differs at, " + variant).isEqualTo(-1);
      // An early stop may come before or after a rule that has something to say.
      if (result.report().status() == Report.Status.COMPLETE) {
        assertThat(other.result.messages()).as(variant).isEqualTo(result.messages());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyThreadsAndLevelsOnAProgramLargeEnoughToBeSplit(Format format) throws IOException {
    Options options = Options.builder().constant("n", "151").format(format).threads(8).build();
    Output parallel = ground(options, "");

    assertThat(parallel.result.report().components())
        .flatMap(Report.Component::rules)
        .anyMatch(rule -> rule.splits() > 1);
    for (int i = 0; i < ALL_LEVELS.size(); i++) {
      Options other =
          options.toBuilder().levels(ALL_LEVELS.get(i)).threads(i % 2 == 0 ? 8 : 2).build();
      parallel.assertSame(ground(other, ""), other);
    }
    Options serial = options.toBuilder().threads(1).build();
    parallel.assertSame(ground(serial, ""), serial);
  }

  @Test
  void manyWorkersAndTinySplitsAgainAndAgain() throws IOException {
    stress("", Report.Status.COMPLETE, REPEATS);
  }

  @Test
  void anEarlyStopComesAtTheSamePoint() throws IOException {
    stress(":- reach(X,Y), X > Y. :- left(T), right(T).", Report.Status.INCONSISTENT, REPEATS / 3);
  }

  private static void stress(String moreRules, Report.Status status, int repeats)
      throws IOException {
    Options serial = Options.builder().constant("n", "23").splits(61).threads(1).build();
    Output expected = ground(serial, moreRules);
    assertThat(expected.result.report().status()).isEqualTo(status);
    Random random = new Random(1);
    for (int repeat = 0; repeat < repeats; repeat++) {
      int threads = Runtime.getRuntime().availableProcessors() + random.nextInt(1, 15);
      Set<Level> levels = repeat % 2 == 0 ? serial.levels() : ALL_LEVELS.get(random.nextInt(8));
      Options options = serial.toBuilder().threads(threads).levels(levels).build();
      expected.assertSame(ground(options, moreRules), options);
    }
  }

  private static Output ground(Options options, String moreRules) throws IOException {
    try (InputStream file = SameBytesTest.class.getResourceAsStream("parallel.lp")) {
      Input program = Input.text("parallel.lp", new String(file.readAllBytes(), UTF_8) + moreRules);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Result result = Groundwork.ground(List.of(program), options, bytes);
      assertThat(result.isWhole()).as("%s", result.messages()).isTrue();
      return new Output(bytes.toByteArray(), result);
    }
  }
}
