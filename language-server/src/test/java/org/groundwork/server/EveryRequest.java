package org.groundwork.server;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Sends each request that the server offers, and fails if one is not answered. */
final class EveryRequest {
  private EveryRequest() {}

  static void send(Editor editor, Document document, Position at) {
    TextDocumentService server = editor.documents();
    TextDocumentIdentifier id = document.id();
    JsonObject argument = document.argument("");
    argument.add("position", new Gson().toJsonTree(at));
    List<CompletableFuture<?>> requests =
        List.of(
            server.hover(new HoverParams(id, at)),
            server.inlayHint(new InlayHintParams(id, document.all())),
            server.codeLens(new CodeLensParams(id)),
            server.codeAction(
                new CodeActionParams(id, document.all(), new CodeActionContext(List.of()))),
            server.completion(new CompletionParams(id, at)),
            server.signatureHelp(new SignatureHelpParams(id, at)),
            server.definition(new DefinitionParams(id, at)),
            server.references(new ReferenceParams(id, at, new ReferenceContext(true))),
            server.documentHighlight(new DocumentHighlightParams(id, at)),
            server.documentSymbol(new DocumentSymbolParams(id)),
            server.semanticTokensFull(new SemanticTokensParams(id)),
            server.foldingRange(new FoldingRangeRequestParams(id)),
            editor.workspace().symbol(new WorkspaceSymbolParams("a")),
            editor.send("groundwork.splitTable", argument),
            editor.send("groundwork.programs", argument));
    requests.forEach(editor::await);
    List<CompletableFuture<?>> refusable =
        List.of(
            server.prepareRename(new PrepareRenameParams(id, at)),
            server.rename(new RenameParams(id, at, "renamed")),
            server.formatting(new DocumentFormattingParams(id, new FormattingOptions(4, true))));
    refusable.forEach(request -> awaitAnswerOrRefusal(editor, request));
  }

  private static void awaitAnswerOrRefusal(Editor editor, CompletableFuture<?> request) {
    try {
      editor.await(request);
    } catch (CompletionException failure) {
      if (!(failure.getCause() instanceof ResponseErrorException refusal)
          || refusal.getResponseError().getCode() == ResponseErrorCode.InternalError.getValue()) {
        throw failure;
      }
    }
  }
}
