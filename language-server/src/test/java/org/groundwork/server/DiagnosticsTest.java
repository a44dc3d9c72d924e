package org.groundwork.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends WithEditor {
  @Test
  void oneBrokenStatementHidesNothingElse() {
    Document document = editor.open("a.lp", "n(1).\np(1,,2).\nfar(X,Y) :- n(X), not n(Y).\n");
    List<Diagnostic> found = document.diagnostics();
    assertThat(codes(found)).containsExactly("syntax", "unsafe-variable");
    assertThat(found).allMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
    assertThat(document.textAt(found.get(1).getRange())).isEqualTo("Y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsColumnsInUtf16ThroughIncrementalEdits(String lineEnd) {
    Document document = editor.open("ä b.lp", "s(\"é😀\")." + lineEnd + "\tp(\"😀€\",1) :- s(_).");
    assertThat(document.diagnostics()).isEmpty();
    document.replace("1", "Wide");
    assertThat(document.diagnostics())
        .singleElement()
        .extracting(Diagnostic::getRange)
        .isEqualTo(document.find("Wide"));
    document.replace("s(_)", "s(Wide)");
    assertThat(document.diagnostics()).isEmpty();
  }

  @Test
  void aByteOrderMarkInTheBufferIsNoError() {
    Document document = editor.open("a.lp", "\uFEFFp(Oops).");
    assertThat(document.diagnostics())
        .singleElement()
        .extracting(Diagnostic::getRange)
        .isEqualTo(document.find("Oops"));
  }

  @Test
  void aBurstOfEditsEndsWithTheDiagnosticsOfTheLast() {
    Document document = editor.open("a.lp", "p(0).");
    for (int i = 0; i < 200; i++) {
      document.replace("p(" + i + ")", "p(" + (i + 1) + ")");
    }
    document.replace("200", "X");
    assertThat(codes(document.diagnostics())).containsExactly("unsafe-variable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "likes($0Anna,tea).",
        "city(rome)$0\ncity(oslo).",
        "edge(1,2). p(X) :- ed$0ges(X,_)."
      })
  void theFirstQuickFixMendsTheFault(String marked) {
    Document document = editor.open("a.lp", marked);
    assertThat(document.diagnostics()).hasSize(1);
    CodeAction fix = actions(document).get(0);
    assertThat(fix.getKind()).isEqualTo(CodeActionKind.QuickFix);
    editor.apply(fix.getEdit());
    assertThat(document.diagnostics()).isEmpty();
  }

  @Test
  void aClientWithoutViewsCanGroundFromTheCodeActions() {
    Command command = actions(editor.open("a.lp", "p(1..3).")).get(0).getCommand();
    editor.await(
        editor
            .workspace()
            .executeCommand(
                new ExecuteCommandParams(command.getCommand(), command.getArguments())));
    assertThat(editor.inbox().take(MessageParams.class).getMessage()).startsWith("Grounded a.lp");
  }

  @Test
  void aCycleRelatesItsRulesAcrossFiles() {
    editor.write("b.lp", "b :- a.\n");
    Document document = editor.open("a.lp", "{c}. a :- c.\na :- b.\n#include \"b.lp\".\n");
    Diagnostic cycle = document.diagnostics().get(0);
    assertThat(cycle.getCode().getLeft()).isEqualTo("positive-cycle");
    assertThat(cycle.getRelatedInformation())
        .extracting(each -> each.getLocation().getUri())
        .contains(editor.uri("b.lp"));
  }

  @Test
  void scriptsAndCallsAreNoErrors() {
    Document document =
        editor.open(
            "a.lp", "#script (python)\ndef f(x): return x\n#end.\np(@f(1)). &diff{a-b} <= 3.");
    assertThat(document.diagnostics())
        .isNotEmpty()
        .allMatch(each -> each.getSeverity() == DiagnosticSeverity.Information);
  }

  @Test
  void severitiesFollowTheSettings() {
    Document document = editor.open("a.lp", "a :- not a.");
    assertThat(document.diagnostics())
        .extracting(Diagnostic::getSeverity)
        .containsExactly(DiagnosticSeverity.Warning);

    editor.configure("{groundwork: {diagnostics: {severity: {'odd-loop': 'off'}}}}");
    awaitCodes("a.lp");
    editor.configure("{'groundwork.diagnostics.severity': {'odd-loop': 'error'}}");
    assertThat(awaitCodes("a.lp", "odd-loop").get(0).getSeverity())
        .isEqualTo(DiagnosticSeverity.Error);
  }

  @Test
  void asksForTheSettingsIfTheClientOffersThem() {
    try (Editor asked =
        Editor.start(
            folder, params -> params.getCapabilities().getWorkspace().setConfiguration(true))) {
      Document document = asked.open("a.lp", "a :- not a.");
      assertThat(document.diagnostics()).hasSize(1);
      asked
          .inbox()
          .answerWith(
              JsonParser.parseString("{diagnostics: {severity: {'odd-loop': 'off'}}}")
                  .getAsJsonObject());
      asked.configure("{}");
      asked.inbox().diagnostics(document.uri(), sent -> sent.getDiagnostics().isEmpty());
    }
  }

  @Test
  void closingADocumentClearsItsProgram() {
    editor.write("b.lp", "q(Y).");
    Document document = editor.open("a.lp", "#include \"b.lp\". p(X).");
    awaitCodes("a.lp", "unsafe-variable");
    awaitCodes("b.lp", "unsafe-variable");
    document.close();
    awaitCodes("a.lp");
    awaitCodes("b.lp");
  }

  @Test
  void aLargeProgramGetsItsRemarksOnCostToo() {
    StringBuilder text = new StringBuilder("n(1..3000).\n{pair(X,Y)} :- n(X), n(Y).\n");
    for (int i = 0; i < 600; i++) {
      text.append("{p").append(i).append("}.\n");
    }
    editor.open("a.lp", text.toString());
    Diagnostic remark =
        editor
            .inbox()
            .diagnostics(editor.uri("a.lp"), sent -> !sent.getDiagnostics().isEmpty())
            .getDiagnostics()
            .get(0);
    assertThat(remark.getRange().getStart().getLine()).isEqualTo(1);
  }

  private List<CodeAction> actions(Document document) {
    Range cursor = new Range(document.cursor(), document.cursor());
    CodeActionParams params =
        new CodeActionParams(document.id(), cursor, new CodeActionContext(List.of()));
    return editor.await(editor.documents().codeAction(params)).stream()
        .map(Either::getRight)
        .toList();
  }
}
