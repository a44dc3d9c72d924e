package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundTest extends WithEditor {
  private static final String GROUND = "groundwork.ground";
  private static final String REACH =
      """
      #const n=4.
      edge(X,X+1) :- X = 1..n-1.
      reach(X,Y) :- edge(X,Y).
      reach(X,Y) :$0- reach(X,Z), edge(Z,Y).
      """;

  @Test
  void returnsTheReportAndShowsASummary() {
    JsonObject report =
        editor
            .open("a.lp", REACH)
            .run(GROUND, "threads: 3, levels: 'rules,splits', constants: {n: 5}");
    assertThat(status(report)).isEqualTo("complete");
    assertThat(report.get("program").getAsString()).isEqualTo("a.lp");
    assertThat(report.get("threads").getAsInt()).isEqualTo(3);
    assertThat(strings(report.get("levels"))).containsExactly("rules", "splits");
    assertThat(report.get("atoms").getAsInt()).isEqualTo(4 + 10);
    assertThat(report.getAsJsonArray("components"))
        .anyMatch(each -> each.getAsJsonObject().get("recursive").getAsBoolean());
    assertThat(editor.inbox().take(MessageParams.class).getMessage())
        .contains("Grounded a.lp in", "14 atoms", "reach/2");
  }

  @Test
  void aClientWithViewsGetsNoSummaryAndItsOwnLenses() {
    editor.close();
    editor = Editor.start(folder, params -> params.setInitializationOptions(Map.of("views", true)));
    Document document = editor.open("a.lp", REACH);
    document.run(GROUND, "");
    assertThat(editor.inbox().pending(MessageParams.class)).isEmpty();
    assertThat(document.hover()).contains("&nbsp;Cⁱ&nbsp;");
    assertThat(lenses(document))
        .extracting(lens -> lens.getCommand().getCommand())
        .containsOnly("groundwork.inspectSplits");
  }

  @Test
  void groundsAFileThatIsNotOpen() {
    editor.write("a.lp", "p(1..3).");
    Object report =
        editor.await(editor.send(GROUND, new Gson().toJsonTree(Map.of("uri", editor.uri("a.lp")))));
    assertThat(new Gson().toJsonTree(report).getAsJsonObject().get("atoms").getAsInt())
        .isEqualTo(3);
  }

  @Test
  void onlyAWholeProgramReplacesTheOutput() {
    Document document = editor.open("a.lp", "p(1).");
    document.run(GROUND, "output: 'out.aspif'");
    assertThat(editor.path("out.aspif")).content().startsWith("asp 1 0 0").endsWith("\n0\n");
    document.run(GROUND, "output: '" + editor.uri("out.txt") + "', format: 'text'");
    assertThat(editor.path("out.txt")).hasContent("p(1).");

    document.replace("1", "X");
    JsonObject report = document.run(GROUND, "output: 'out.txt', format: 'text'");
    assertThat(status(report)).isEqualTo("error");
    assertThat(report.getAsJsonArray("messages").get(0).toString()).contains("unsafe-variable");
    assertThat(editor.path("out.txt")).hasContent("p(1).");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.aspif", "out.txt");
  }

  @Test
  void saysWhyTheOutputCannotBeWritten() {
    Document document = editor.open("a.lp", "p.");
    assertThatThrownBy(() -> document.run(GROUND, "output: 'gone/out'"))
        .hasMessageContaining("its folder does not exist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          threads: 0             | threads must be a whole number
          splits: 'many'         | splits must be a whole number
          levels: ['all']        | choose from components, rules, splits
          format: 'smodels'      | choose from aspif, text
          constants: {n: '1 +'}  | the value of n
          constants: 3           | constants must be an object
          output: 'a.lp'         | a file of the program
          output: '.'            | a folder
          """)
  void refusesAWrongArgument(String argument, String cause) {
    assertRefused(GROUND, editor.open("a.lp", "p.").argument(argument), cause);
  }

  @Test
  void answersHoversWhileItRunsAndGivesTheReportSoFarWhenCancelled() {
    Document document = editor.open("a.lp", ENDLESS);
    ExecuteCommandParams params =
        new ExecuteCommandParams(GROUND, List.of(document.argument("")), Either.forLeft("mine"));
    CompletableFuture<Object> running = editor.workspace().executeCommand(params);
    assertThat(editor.inbox().take(ProgressParams.class).getToken().getLeft()).isEqualTo("mine");
    awaitProgress(WorkDoneProgressKind.report);
    assertThat(document.hover(new Position(2, 11))).contains("C(n)");
    assertThat(running).isNotDone();

    editor.cancelProgress(Either.forLeft("mine"));
    JsonObject report = new Gson().toJsonTree(editor.await(running)).getAsJsonObject();
    assertThat(status(report)).isEqualTo("cancelled");
    assertThat(report.getAsJsonObject("growing").get("line").getAsInt()).isEqualTo(3);
    awaitProgress(WorkDoneProgressKind.end);
  }

  @Test
  void cancellingTheRequestStopsTheRun() {
    CompletableFuture<Object> running =
        editor.send(GROUND, editor.open("a.lp", ENDLESS).argument(""));
    Either<String, Integer> token =
        editor.inbox().take(WorkDoneProgressCreateParams.class).getToken();
    assertThat(editor.inbox().take(ProgressParams.class).getToken()).isEqualTo(token);
    running.cancel(true);
    assertThat(editor.inbox().take(MessageParams.class).getMessage()).startsWith("Cancelled a.lp");
  }

  @Test
  void listsTheInstancesOfOneRule() {
    Document document = editor.open("a.lp", "n(1..3). {p(X)} :- n(X).\nq(X) :$0- p(X).");
    JsonObject all = document.run("groundwork.instances", "limit: 3");
    assertThat(strings(all.get("lines")))
        .containsExactly("q(1) :- p(1).", "q(2) :- p(2).", "q(3) :- p(3).");
    assertThat(all.get("more").getAsBoolean()).isFalse();
    assertThat(all.getAsJsonObject("rule").get("line").getAsInt()).isEqualTo(2);

    JsonObject capped = document.run("groundwork.instances", "limit: 2");
    assertThat(strings(capped.get("lines"))).hasSize(2);
    assertThat(capped.get("more").getAsBoolean()).isTrue();
    assertThat(status(capped)).isEqualTo("complete");
    assertThat(editor.open("b.lp", "#co$0nst n=1.").run("groundwork.instances", "")).isNull();
  }

  @Test
  void listsTheStartOfALargeProgram() {
    editor.configure("{preview: {timeLimit: 60}}");
    Document document = editor.open("a.lp", "{p(1..2000)}. :- p(X), p(Y), p(Z), X < Y, Y < Z.");
    JsonObject listing = document.run("groundwork.text", "limit: 5");
    assertThat(strings(listing.get("lines"))).hasSize(5);
    assertThat(listing.get("more").getAsBoolean()).isTrue();
    assertThat(status(listing)).isEqualTo("complete");
  }

  @Test
  void aListingSaysHowItsRunEnded() {
    JsonObject violated =
        editor.open("a.lp", "p(1..3). :- p(2).").run("groundwork.text", "limit: 1");
    assertThat(status(violated)).isEqualTo("inconsistent");
    editor.configure("{preview: {timeLimit: 0.2}}");
    assertThat(status(editor.open("b.lp", ENDLESS).run("groundwork.text", ""))).isEqualTo("limit");
  }

  @Test
  void aListingOfHugeTermsIsCutShort() {
    editor.configure("{preview: {timeLimit: 60}}");
    JsonObject listing =
        editor.open("a.lp", "t(a,0). t(f(X,X),N+1) :- t(X,N), N < 23.").run("groundwork.text", "");
    assertThat(strings(listing.get("lines"))).hasSizeBetween(1, 23);
    assertThat(listing.get("more").getAsBoolean()).isTrue();
  }

  private void awaitProgress(WorkDoneProgressKind kind) {
    WorkDoneProgressKind seen;
    do {
      seen = editor.inbox().take(ProgressParams.class).getValue().getLeft().getKind();
    } while (seen != kind);
  }
}
