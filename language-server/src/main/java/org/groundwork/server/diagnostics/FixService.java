package org.groundwork.server.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.CommandNames;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;

/** Code actions: the fixes of diagnostics, and a way to ground for clients that have no other. */
public final class FixService implements Service {
  private final Requests requests;
  private final Client client;

  public FixService(Requests requests, Client client) {
    this.requests = requests;
    this.client = client;
  }

  @Override
  public void advertise(ServerCapabilities capabilities) {
    capabilities.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.Source)));
  }

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<List<CodeAction>> codeAction(CodeActionParams params) {
    return requests.onDocument(params.getTextDocument(), snapshot -> actions(snapshot, params));
  }

  private List<CodeAction> actions(Snapshot snapshot, CodeActionParams params) {
    List<CodeAction> actions =
        fixes(snapshot, Positions.range(snapshot.source(), params.getRange()));
    if (!client.settings().views()
        && snapshot.program().diagnostics().stream()
            .noneMatch(each -> each.severity() == Severity.ERROR)) {
      actions.add(ground(snapshot));
    }
    List<String> kinds = params.getContext() == null ? null : params.getContext().getOnly();
    actions.removeIf(action -> kinds != null && !kinds.contains(action.getKind()));
    return actions;
  }

  private List<CodeAction> fixes(Snapshot snapshot, Range range) {
    Translation translation = new Translation(snapshot.view().texts(), client.settings());
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic diagnostic : snapshot.program().diagnostics()) {
      if (overlap(diagnostic.range(), range)) {
        translation
            .of(diagnostic)
            .ifPresent(shown -> actions.addAll(fixes(snapshot, diagnostic, shown)));
      }
    }
    return actions;
  }

  private static List<CodeAction> fixes(
      Snapshot snapshot, Diagnostic diagnostic, org.eclipse.lsp4j.Diagnostic shown) {
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic.Fix fix : diagnostic.fixes()) {
      CodeAction action = new CodeAction(fix.title());
      action.setKind(CodeActionKind.QuickFix);
      action.setDiagnostics(List.of(shown));
      action.setIsPreferred(actions.isEmpty());
      action.setEdit(snapshot.edit(fix.edits()));
      actions.add(action);
    }
    return actions;
  }

  private static CodeAction ground(Snapshot snapshot) {
    CodeAction action = new CodeAction("Ground " + snapshot.program().definition().name());
    action.setKind(CodeActionKind.Source);
    Map<String, String> argument = Map.of("uri", snapshot.uri(snapshot.source()));
    action.setCommand(new Command(action.getTitle(), CommandNames.GROUND, List.of(argument)));
    return action;
  }

  private static boolean overlap(Range one, Range other) {
    return one.source().equals(other.source())
        && one.start() <= other.end()
        && other.start() <= one.end();
  }
}
