package org.groundwork.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groundwork.api.Cancellation;
import org.groundwork.api.Options;
import org.groundwork.api.Place;
import org.groundwork.api.Report;
import org.groundwork.core.Rule;
import org.groundwork.report.Places;
import org.groundwork.syntax.Range;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PartialEstimateTest {
  @TestFactory
  Stream<DynamicTest> aStatementAloneHasTheFiguresThatItHasInTheWhole() throws IOException {
    Path folder = Path.of(System.getProperty("groundwork.sweep", "../test-programs/examples"));
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Path> files = paths.filter(path -> path.toString().endsWith(".lp")).sorted().toList();
      assertThat(files).isNotEmpty();
      return files.stream()
          .map(file -> DynamicTest.dynamicTest(file.toString(), () -> compare(file)));
    }
  }

  private static void compare(Path file) {
    Inputs inputs = new Inputs(Options.defaults());
    inputs.add(file);
    Analysis analysis = new Analyser().analyse(inputs.apply(() -> {}), new Cancellation());
    for (Range statement :
        analysis.program().rules().stream().map(Rule::origin).distinct().limit(200).toList()) {
      Place place = Places.of(statement);
      assertThat(rulesAt(analysis.estimate(statement), place))
          .hasSize(1)
          .isEqualTo(rulesAt(analysis.estimate(), place));
    }
  }

  private static List<Report.Rule> rulesAt(Report report, Place place) {
    return report.components().stream()
        .flatMap(component -> component.rules().stream())
        .filter(rule -> rule.place().equals(place))
        .toList();
  }
}
