package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewTest extends WithEditor {
  @Test
  void aSaveGivesAReportAndFreshFigures() {
    editor.configure("{preview: {timeLimit: 60}}");
    Document document = editor.open("a.lp", "n(1..4).\n{p(X)} :$0- n(X).");
    assertThat(document.diagnostics()).isEmpty();
    editor.inbox().take(Inbox.Refresh.class);
    editor.inbox().take(Inbox.Refresh.class);
    document.save();
    JsonObject preview = editor.inbox().take(JsonObject.class);
    assertThat(preview.get("uri").getAsString()).isEqualTo(document.uri());
    assertThat(status(preview.getAsJsonObject("report"))).isEqualTo("complete");
    assertThat(editor.inbox().take(Inbox.Refresh.class)).isEqualTo(Inbox.Refresh.HINTS);
    assertThat(editor.inbox().take(Inbox.Refresh.class)).isEqualTo(Inbox.Refresh.LENSES);
    assertThat(document.hover()).contains("Actual: 4 ground rules");
  }

  @ParameterizedTest
  @ValueSource(strings = {"timeLimit: 1", "timeLimit: 60, memoryShare: 0.002"})
  void atItsBudgetItNamesTheRuleThatWasGrowing(String budget) {
    editor.configure("{preview: {" + budget + "}}");
    Document document = editor.open("a.lp", ENDLESS + "late(T) :- tick(T).");
    document.save();
    JsonObject report = report();
    assertThat(status(report)).isEqualTo("limit");
    assertThat(report.getAsJsonObject("growing").get("line").getAsInt()).isEqualTo(3);
    assertThat(document.hover(new Position(2, 11))).contains("still growing", "So far");
    assertThat(document.hover(new Position(3, 9))).contains("estimated");
    List<Diagnostic> shown =
        editor
            .inbox()
            .diagnostics(document.uri(), sent -> codes(sent.getDiagnostics()).contains("limit"))
            .getDiagnostics();
    assertThat(shown).noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
  }

  @Test
  void aNewerSaveReplacesARunningPreview() {
    editor.configure("{preview: {timeLimit: 600}}");
    Document document = editor.open("a.lp", ENDLESS);
    document.save();
    document.replace(":- tick(T).", ":- tick(T), T < 9.");
    document.save();
    JsonObject report = report();
    assertThat(status(report)).isEqualTo("complete");
    assertThat(report.get("atoms").getAsInt()).isEqualTo(11);
  }

  @Test
  void whatOnlyGroundingShowsLastsUntilTheNextEdit() {
    editor.configure("{preview: {timeLimit: 60}}");
    Document document = editor.open("a.lp", "n(0..1). p(1/X) :- n(X).");
    document.save();
    awaitCodes("a.lp", "operation-undefined");
    document.replace("0..1", "1..2");
    assertThat(document.diagnostics()).isEmpty();
  }

  @Test
  void canBeSwitchedOff() {
    editor.configure("{preview: {enabled: false}}");
    editor.open("off.lp", "p.").save();
    editor.configure("{preview: {enabled: true}}");
    editor.open("on.lp", "p(X).").save();
    JsonObject report = report();
    assertThat(report.get("program").getAsString()).isEqualTo("on.lp");
    assertThat(status(report)).isEqualTo("error");
    assertThat(editor.inbox().pending(JsonObject.class)).isEmpty();
  }

  private JsonObject report() {
    return editor.inbox().take(JsonObject.class).getAsJsonObject("report");
  }
}
