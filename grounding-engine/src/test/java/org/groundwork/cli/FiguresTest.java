package org.groundwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.api.Place;
import org.groundwork.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command tells about a grounding, beside its result. */
class FiguresTest {
  private static final String JOIN =
      """
      a(1..20). b(1..50,1..2).
      c(X,Y) :- a(X), b(X,Y).
      """;

  @Test
  void statsNameTheComponentsAndRules() {
    Run run = Run.of(JOIN, "--stats");

    assertThat(run.out()).isEqualTo(Run.of(JOIN).out());
    assertThat(run.err())
        .startsWith("complete: 160 atoms")
        .containsPattern(" 40 +c/2\n")
        .containsPattern(" 40 +2,000 +1 +-:2 +c\\(X,Y\\) :- a\\(X\\), b\\(X,Y\\)\\.\n");
  }

  @Test
  void explainShowsTheCostModel() {
    assertThat(Run.of(JOIN, "--explain", "--splits", "4").err())
        .containsPattern("a\\(X\\) +20 +X=20 +0 +4 +500 +20 ")
        .containsPattern("b\\(X,Y\\) +100 +X=50 Y=2 +2,000 +4 +500 +40 ")
        .contains("C(n) = 2,000; split literal for s = 4: a(X)", "run in 4 splits");
  }

  @Test
  void theReportHasNoFieldThatTheDocsLack(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.json");

    Run.of(JOIN, "--report", file.toString(), "--threads", "3");

    JsonObject report = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    assertThat(report.get("status").getAsString()).isEqualTo("complete");
    assertThat(report.get("threads").getAsInt()).isEqualTo(3);
    List<String> fields = new ArrayList<>();
    collectFields(report, fields);
    assertThat(fields).contains("`splitCost`", "`worker`");
    assertThat(Files.readString(Path.of("../docs/report.md"))).contains(fields);
  }

  @Test
  void theProgressLineWaitsASecondAndErasesItself() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Place rule = new Place("course/week 3/queens.lp", 7, 1, 7, 20);
    try (ProgressLine line = new ProgressLine(new PrintStream(err, true, UTF_8))) {
      line.accept(new Progress(900, 1, 5, 10, 20, rule));
      line.accept(new Progress(2100, 2, 5, 1500, 1, rule));
    }

    assertThat(err.toString(UTF_8))
        .matches("\r2 s, 2/5 components, 1,500 atoms, 1 rule, queens.lp:7 *\r\r +\r");
  }

  private static void collectFields(JsonElement json, List<String> fields) {
    if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(element -> collectFields(element, fields));
    } else if (json instanceof JsonObject object) {
      for (String field : object.keySet()) {
        fields.add("`" + field + "`");
        if (!field.equals("distinct")) {
          collectFields(object.get(field), fields);
        }
      }
    }
  }
}
