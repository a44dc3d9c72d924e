package org.groundwork.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.groundwork.distribution.Release.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release works wherever and however it is put. */
class InstallationTest {
  private static final Run ONE_FACT = new Run(0, "a.\n", "");

  private static Release release;

  @BeforeAll
  static void unpack(@TempDir Path home) throws Exception {
    release = Release.unpack(home);
  }

  @Test
  void feedsASolver() throws Exception {
    Run run = release.run("groundwork \"$RELEASE/test-programs/examples/queens.lp\" | clasp -q 0");

    assertThat(run.out()).containsPattern("Models +: 92\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void runsThroughAChainOfLinks() throws Exception {
    String script =
        """
        mkdir links; ln -s "$RELEASE/bin/groundwork" links/first; ln -s links/first second
        echo a. | ./second --text
        """;

    assertThat(release.run(script)).isEqualTo(ONE_FACT);
  }

  @Test
  void needsNoPlaceToWrite() throws Exception {
    String script =
        """
        cp -R "$RELEASE" copy; chmod -R a-w copy; touch before
        echo a. | XDG_CACHE_HOME=$PWD/before/cache copy/bin/groundwork --text
        find copy -newer before; chmod -R u+w copy
        """;

    assertThat(release.run(script)).isEqualTo(ONE_FACT);
  }

  @Test
  void sharesClassDataAfterTwoFirstRunsAtOnce() throws Exception {
    String script =
        """
        cp -R "$RELEASE" copy; PATH=$PWD/copy/bin:$PATH; echo a. >a.lp
        groundwork -t a.lp & groundwork -t a.lp; wait
        GROUNDWORK_JAVA_OPTS=-Xlog:class+load:file=classes groundwork -t a.lp
        grep -c 'org.groundwork.cli.Main source: shared' classes
        """;

    assertThat(release.run(script)).isEqualTo(new Run(0, "a.\na.\na.\n1\n", ""));
  }

  @Test
  void compilesPlansWithSharedClassData() throws Exception {
    String script =
        """
        cp -R "$RELEASE" copy; export GROUNDWORK_JAVA_OPTS=-Dgroundwork.compile=always
        echo 'n(1..3). p(X) :- n(X), n(X+2).' | copy/bin/groundwork --text | grep p
        """;

    assertThat(release.run(script)).isEqualTo(new Run(0, "p(1).\n", ""));
  }

  @Test
  void readsAndWritesAccentsInAnyLocale() throws Exception {
    String script =
        """
        echo 'city("Zürich",c).' >'mes données.lp'
        LC_ALL=C groundwork --text 'mes données.lp' -c 'c="Genève"'
        """;

    assertThat(release.run(script)).isEqualTo(new Run(0, "city(\"Zürich\",\"Genève\").\n", ""));
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    Run run = release.run("JAVA_HOME= PATH=$PWD \"$RELEASE/bin/groundwork\"");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).startsWith("groundwork: error: Java 17 or newer is needed");
  }

  @Test
  void startsTheLanguageServer() throws Exception {
    String script =
        """
        request='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
        { printf 'Content-Length: %d\\r\\n\\r\\n%s' ${#request} "$request"
          until [ -s answer ]; do sleep 0.1; done; } | groundwork-lsp >answer
        cat answer
        """;

    assertThat(release.run(script).out()).startsWith("Content-Length").contains("capabilities");
  }

  @Test
  void runsTheExampleOfTheJavaApi() throws Exception {
    String page = Files.readString(release.folder().resolve("docs/java-api.md"));
    String script =
        "cat >Example.java <<'END'\n"
            + block(page, "java")
            + "END\njava -cp \"$RELEASE/lib/groundwork.jar\" Example.java";

    assertThat(release.run(script)).isEqualTo(new Run(0, block(page, "text"), ""));
  }

  @Test
  void carriesLicencesAndWindowsLaunchers() {
    Path folder = release.folder();

    assertThat(folder.resolve("LICENSE")).content().contains("MIT");
    assertThat(folder.resolve("THIRD-PARTY.txt"))
        .content()
        .contains("ANTLR", "ASM", "LSP4J", "fastutil", "Gson", "Commons CLI");
    assertThat(folder.resolve("bin/groundwork.cmd")).content().startsWith("@echo off\r\n");
    assertThat(folder.resolve("bin/groundwork-lsp.cmd")).content().startsWith("@echo off\r\n");
  }

  private static String block(String page, String language) {
    return page.split("```" + language + "\n")[1].split("```")[0];
  }
}
