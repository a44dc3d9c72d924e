package org.groundwork.server.cost;

import static org.groundwork.report.Numbers.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.groundwork.api.Report;
import org.groundwork.report.Numbers;
import org.groundwork.server.protocol.Client;
import org.groundwork.server.protocol.CommandNames;
import org.groundwork.server.protocol.Positions;
import org.groundwork.server.protocol.Requests;
import org.groundwork.server.protocol.Service;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.syntax.Range;
import org.jspecify.annotations.Nullable;

/** Hovers, inlay hints and code lenses. */
public final class CostService implements Service {
  private static final int MANY_FACTS = 1000;

  private final Requests requests;
  private final Client client;
  private final BiFunction<Snapshot, Integer, Optional<String>> documentation;

  /** A hover shows what {@code documentation} says about the word, and then the rule's cost. */
  public CostService(
      Requests requests,
      Client client,
      BiFunction<Snapshot, Integer, Optional<String>> documentation) {
    this.requests = requests;
    this.client = client;
    this.documentation = documentation;
  }

  @Override
  public void advertise(ServerCapabilities capabilities) {
    capabilities.setHoverProvider(true);
    capabilities.setInlayHintProvider(true);
    capabilities.setCodeLensProvider(new CodeLensOptions(false));
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return requests.atPosition(params, this::hover);
  }

  @JsonRequest("textDocument/inlayHint")
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return requests.onDocument(
        params.getTextDocument(),
        snapshot ->
            client.settings().inlayHints()
                ? costs(snapshot, Positions.range(snapshot.source(), params.getRange()))
                    .flatMap(cost -> hints(cost).stream())
                    .toList()
                : List.of());
  }

  @JsonRequest("textDocument/codeLens")
  public CompletableFuture<List<CodeLens>> codeLens(CodeLensParams params) {
    return requests.onDocument(
        params.getTextDocument(),
        snapshot ->
            client.settings().codeLenses()
                ? costs(snapshot, snapshot.source().range(0, snapshot.source().length()))
                    .filter(CostService::deservesLens)
                    .map(cost -> lens(params.getTextDocument().getUri(), cost))
                    .toList()
                : List.of());
  }

  private @Nullable Hover hover(Snapshot snapshot, int offset) {
    List<String> sections =
        Stream.of(documentation.apply(snapshot, offset), costHover().at(snapshot, offset))
            .flatMap(Optional::stream)
            .toList();
    return sections.isEmpty()
        ? null
        : new Hover(new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n---\n\n", sections)));
  }

  private CostHover costHover() {
    return new CostHover(client.settings().views());
  }

  private static Stream<RuleCost> costs(Snapshot snapshot, Range range) {
    return RuleCost.of(
        snapshot.program(),
        snapshot.file().statements().stream()
            .filter(
                each ->
                    each.range().start() <= range.end() && range.start() <= each.range().end()));
  }

  private List<InlayHint> hints(RuleCost cost) {
    Report.Rule rule = cost.rule();
    List<InlayHint> hints = new ArrayList<>();
    if (rule.body().isEmpty()) {
      return hints;
    }
    if (!cost.starved() && (rule.body().size() > 1 || rule.splits() > 1)) {
      Position start = Positions.range(rule.body().get(rule.splitLiteral()).place()).getStart();
      InlayHint mark = new InlayHint(start, Either.forLeft("split"));
      mark.setPaddingRight(true);
      mark.setTooltip("The split literal. " + SplitReason.of(rule));
      hints.add(mark);
    }
    String label = (cost.figure().estimated() ? "C(n) ≈ " : "C(n) = ") + Numbers.brief(rule.cost());
    InlayHint total =
        new InlayHint(Positions.range(cost.statement()).getEnd(), Either.forLeft(label));
    total.setPaddingLeft(true);
    total.setTooltip(new MarkupContent(MarkupKind.MARKDOWN, costHover().of(cost)));
    hints.add(total);
    return hints;
  }

  /** Small facts such as {@code n(1..9).} often share a line, which their lenses would flood. */
  private static boolean deservesLens(RuleCost cost) {
    Report.Rule rule = cost.rule();
    return !rule.body().isEmpty()
        || Math.max((double) rule.groundRules(), rule.estimatedGroundRules()) >= MANY_FACTS;
  }

  private CodeLens lens(String uri, RuleCost cost) {
    org.eclipse.lsp4j.Range range = Positions.range(cost.statement());
    Command command =
        new Command(
            title(cost),
            client.settings().views() ? CommandNames.INSPECT_SPLITS : CommandNames.GROUND,
            List.of(Map.of("uri", uri, "position", range.getStart())));
    return new CodeLens(range, command, null);
  }

  private static String title(RuleCost cost) {
    if (cost.starved()) {
      return "no facts for "
          + cost.missingFacts().get(0)
          + (cost.missingFacts().size() > 1 ? ", …" : "");
    }
    String made = count((double) cost.rule().groundRules(), "ground rule");
    String share = " · " + Numbers.percent(cost.figure().share()) + " of the time";
    return switch (cost.figure().basis()) {
      case ESTIMATED ->
          "≈ " + count(cost.rule().estimatedGroundRules(), "ground rule") + " (estimated)";
      case MEASURED -> made + share;
      case PARTIAL -> made + " so far" + share;
      case GROWING -> made + " and still growing" + share;
    };
  }
}
