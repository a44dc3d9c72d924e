package org.groundwork.server.language;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** The requests that are answered from the syntax trees of a program. */
public final class LanguageService implements Service {
  private final Requests requests;
  private final Client client;
  private final Indexes indexes = new Indexes();

  public LanguageService(Requests requests, Client client) {
    this.requests = requests;
    this.client = client;
  }

  @Override
  public void advertise(ServerCapabilities capabilities) {
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of("#", "\"")));
    capabilities.setSignatureHelpProvider(
        new SignatureHelpOptions(List.of("(", ","), List.of(";", ")")));
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setRenameProvider(new RenameOptions(true));
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colouring.legend(), true, true));
    capabilities.setFoldingRangeProvider(true);
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setDocumentRangeFormattingProvider(true);
  }

  /** Markdown about the word at the cursor, which a hover shows beside the cost of the rule. */
  public Optional<String> documentation(Snapshot snapshot, int offset) {
    return Documentation.at(active(snapshot), offset);
  }

  @JsonRequest("textDocument/completion")
  public CompletableFuture<CompletionList> completion(CompletionParams params) {
    boolean snippets =
        abilities()
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    return requests.atPosition(
        params, (snapshot, offset) -> Completions.at(active(snapshot), offset, snippets));
  }

  @JsonRequest("textDocument/signatureHelp")
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    boolean offsets =
        abilities()
            .map(TextDocumentClientCapabilities::getSignatureHelp)
            .map(SignatureHelpCapabilities::getSignatureInformation)
            .map(SignatureInformationCapabilities::getParameterInformation)
            .map(ParameterInformationCapabilities::getLabelOffsetSupport)
            .orElse(false);
    return requests.atPosition(
        params,
        (snapshot, offset) -> Signatures.at(active(snapshot), offset, offsets).orElse(null));
  }

  @JsonRequest("textDocument/definition")
  public CompletableFuture<List<Location>> definition(DefinitionParams params) {
    return requests.atPosition(
        params, (snapshot, offset) -> Navigation.definitions(active(snapshot), offset));
  }

  @JsonRequest("textDocument/references")
  public CompletableFuture<List<Location>> references(ReferenceParams params) {
    boolean withDefinitions =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return requests.atPosition(
        params,
        (snapshot, offset) ->
            Navigation.references(reach(snapshot, offset), offset, withDefinitions));
  }

  @JsonRequest("textDocument/documentHighlight")
  public CompletableFuture<List<DocumentHighlight>> highlights(DocumentHighlightParams params) {
    return requests.atPosition(
        params, (snapshot, offset) -> Navigation.highlights(alone(snapshot), offset));
  }

  @JsonRequest("textDocument/prepareRename")
  public CompletableFuture<org.eclipse.lsp4j.@Nullable Range> prepareRename(
      PrepareRenameParams params) {
    return requests.atPosition(
        params,
        (snapshot, offset) ->
            Renaming.target(alone(snapshot), offset).map(Positions::range).orElse(null));
  }

  @JsonRequest("textDocument/rename")
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return requests.atPosition(
        params,
        (snapshot, offset) ->
            Renaming.rename(reach(snapshot, offset), offset, params.getNewName()));
  }

  @JsonRequest("textDocument/documentSymbol")
  public CompletableFuture<List<?>> documentSymbols(DocumentSymbolParams params) {
    boolean nested =
        abilities()
            .map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
            .orElse(false);
    return requests.onDocument(
        params.getTextDocument(),
        snapshot -> {
          List<Outline.Entry> entries = Outline.of(snapshot.file(), alone(snapshot).document());
          return nested ? Outline.nested(entries) : Outline.flat(entries, snapshot);
        });
  }

  @JsonRequest("workspace/symbol")
  public CompletableFuture<List<WorkspaceSymbol>> workspaceSymbols(WorkspaceSymbolParams params) {
    return requests.onOpenDocuments(
        documents -> SymbolSearch.find(params.getQuery(), documents, indexes));
  }

  @JsonRequest("textDocument/semanticTokens/full")
  public CompletableFuture<SemanticTokens> tokens(SemanticTokensParams params) {
    return requests.onDocument(
        params.getTextDocument(), snapshot -> Colouring.of(active(snapshot), whole(snapshot)));
  }

  @JsonRequest("textDocument/semanticTokens/range")
  public CompletableFuture<SemanticTokens> tokensInRange(SemanticTokensRangeParams params) {
    return requests.onDocument(
        params.getTextDocument(),
        snapshot ->
            Colouring.of(active(snapshot), Positions.range(snapshot.source(), params.getRange())));
  }

  @JsonRequest("textDocument/foldingRange")
  public CompletableFuture<List<FoldingRange>> folds(FoldingRangeRequestParams params) {
    return requests.onDocument(params.getTextDocument(), snapshot -> Folds.of(snapshot.file()));
  }

  @JsonRequest("textDocument/formatting")
  public CompletableFuture<List<TextEdit>> format(DocumentFormattingParams params) {
    return requests.onDocument(
        params.getTextDocument(),
        snapshot -> Formatting.edits(snapshot, whole(snapshot), params.getOptions()));
  }

  @JsonRequest("textDocument/rangeFormatting")
  public CompletableFuture<List<TextEdit>> formatRange(DocumentRangeFormattingParams params) {
    return requests.onDocument(
        params.getTextDocument(),
        snapshot ->
            Formatting.edits(
                snapshot,
                Positions.range(snapshot.source(), params.getRange()),
                params.getOptions()));
  }

  private Optional<TextDocumentClientCapabilities> abilities() {
    return Optional.ofNullable(client.capabilities().getTextDocument());
  }

  private ProgramIndex alone(Snapshot snapshot) {
    return new ProgramIndex(snapshot, List.of(), indexes);
  }

  private ProgramIndex active(Snapshot snapshot) {
    return new ProgramIndex(snapshot, List.of(snapshot.program()), indexes);
  }

  private ProgramIndex reach(Snapshot snapshot, int offset) {
    return alone(snapshot)
        .document()
        .wordAt(offset)
        .map(
            word -> new ProgramIndex(snapshot, Reach.of(word.symbol(), snapshot, indexes), indexes))
        .orElseGet(() -> alone(snapshot));
  }

  private static Range whole(Snapshot snapshot) {
    return snapshot.source().range(0, snapshot.source().length());
  }
}
