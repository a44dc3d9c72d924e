package org.groundwork.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.groundwork.distribution.Release.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The ends that only a real process can meet. */
class FailureTest {
  private static final String PROGRAMS =
      """
      echo '{ a(1..9999) }. :- a(X), a(Y), a(Z), X < Y, Y < Z.' >huge.lp
      printf 'p(0,0).\\np(X+1,1..50) :- p(X,_).\\n' >endless.lp
      """;

  private static Release release;

  @BeforeAll
  static void unpack(@TempDir Path home) throws Exception {
    release = Release.unpack(home);
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Run run = release.run(PROGRAMS + "groundwork huge.lp | head -c 3");

    assertThat(run).isEqualTo(new Run(1, "asp", ""));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNamed() throws Exception {
    Run run = release.run(PROGRAMS + "groundwork huge.lp >/dev/full");

    assertThat(run)
        .isEqualTo(
            new Run(
                1, "", "groundwork: error: cannot write the output: No space left on device\n"));
  }

  @Test
  void aReportThatCannotBeWrittenLeavesTheEarlierOne() throws Exception {
    String script =
        """
        echo earlier >report.json; groundwork --version >/dev/null
        (ulimit -f 1; groundwork --report report.json "$RELEASE/test-programs/examples/hanoi.lp") | wc >/dev/null
        echo $?; ls -A; cat report.json
        """;

    Run run = release.run(script);

    assertThat(run.out()).isEqualTo("1\nreport.json\nearlier\n");
    assertThat(run.err()).startsWith("groundwork: error: cannot write report.json: ");
  }

  @Test
  void aSignalEndsTheRunAndLeavesItsReport() throws Exception {
    String script =
        """
        groundwork --report report.json huge.lp >out.aspif &
        until [ -s out.aspif ]; do sleep 0.05; done
        kill $!; wait $!; echo $?
        grep -o '"status":"[a-z]*"' report.json; tail -n 1 out.aspif | grep -cx 0
        """;

    Run run = release.run(PROGRAMS + script);

    assertThat(run.out()).isEqualTo("143\n\"status\":\"cancelled\"\n0\n");
    assertThat(run.err()).contains("error: interrupted");
  }

  @Test
  void aHeapThatRunsOutNamesTheRule() throws Exception {
    Run run = release.run(PROGRAMS + "GROUNDWORK_JAVA_OPTS=-Xmx96m groundwork endless.lp");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).startsWith("endless.lp:2:1: error: ").contains("memory");
    assertThat(run.out()).doesNotEndWith("\n0\n");
  }

  @Test
  void aSolverRefusesWhatALimitCutShort() throws Exception {
    Run run = release.run(PROGRAMS + "groundwork --time-limit 1 endless.lp | clasp");

    assertThat(run.out()).doesNotContain("SATISFIABLE");
    assertThat(run.err()).contains("time limit", "ERROR");
  }

  @Test
  void constraintsStreamThroughASmallHeap() throws Exception {
    String script =
        """
        echo '{ a(1..400) }. :- a(X), a(Y), a(Z), X < Y, Y < Z.' |
          GROUNDWORK_JAVA_OPTS=-Xmx96m groundwork --threads 2 | grep -c '^1 0 0 '
        """;

    assertThat(release.run(script)).isEqualTo(new Run(0, 400 * 399 * 398 / 6 + "\n", ""));
  }
}
