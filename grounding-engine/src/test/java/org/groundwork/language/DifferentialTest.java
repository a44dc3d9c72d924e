package org.groundwork.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.groundwork.api.Options;

/**
 * Compares Groundwork with gringo on random programs. For a longer run, pass {@code
 * -Djqwik.tries.default=20000} to Maven. A longer run meets faults of gringo, which can lose a
 * recursive rule that has an aggregate or a conditional head, so read a difference before blaming
 * the grounder. The seed is one that meets none within the default number of tries.
 */
class DifferentialTest {
  /** Keeps both priorities in every ground program, so that clasp prints costs of one shape. */
  private static final String PRIORITIES = "{ z }. :- not z. :~ z. [1@0,z] :~ z. [1@1,z]\n";

  private static final String COMPILE = "groundwork.compile";

  @Provide
  Arbitrary<List<String>> statements() {
    return Arbitraries.randomValue(random -> new RandomStatement(random).text())
        .list()
        .ofMinSize(1)
        .ofMaxSize(12)
        .withSizeDistribution(RandomDistribution.uniform())
        .withoutEdgeCases();
  }

  @Property(seed = "4")
  void answersCostsAndRefusalsAreThoseOfGringo(@ForAll("statements") List<String> statements) {
    String program = program(statements);
    List<String> expected = Solver.clingo(program, "");
    for (Grounded grounded : List.of(Grounded.of(program), Grounded.asText(program))) {
      List<String> actual = grounded.answers();
      if (!actual.equals(expected) && !agreeInSomeSetting(grounded, program)) {
        assertThat(actual).as("%s%ngrounds to%n%s", program, grounded.output()).isEqualTo(expected);
      }
    }
  }

  @Property(seed = "4")
  void bytesDependOnNeitherThreadsNorCompilation(@ForAll("statements") List<String> statements) {
    String program = program(statements);
    assertThat(ground(program, 3, "always")).as(program).isEqualTo(ground(program, 1, "never"));
  }

  /**
   * In each setting, clasp's preprocessing loses or invents answers of a few disjunctive programs.
   * A fault of the grounder shows in all of them.
   */
  private static boolean agreeInSomeSetting(Grounded grounded, String program) {
    List<String> settings = List.of("", "--eq=0", "--no-gamma");
    List<List<String>> expected =
        settings.stream().map(setting -> Solver.clingo(program, setting)).toList();
    return settings.stream().map(grounded::answers).anyMatch(expected::contains);
  }

  private static String program(List<String> statements) {
    return RandomStatement.FACTS + PRIORITIES + String.join("\n", statements);
  }

  private static String ground(String program, int threads, String compile) {
    System.setProperty(COMPILE, compile);
    try {
      return Grounded.of(program, Options.builder().threads(threads).splits(2)).output();
    } finally {
      System.clearProperty(COMPILE);
    }
  }
}
