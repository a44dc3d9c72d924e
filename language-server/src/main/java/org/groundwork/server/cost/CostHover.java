package org.groundwork.server.cost;

import static java.util.stream.Collectors.joining;
import static org.groundwork.report.Numbers.count;
import static org.groundwork.report.Numbers.full;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundwork.api.Report;
import org.groundwork.report.Numbers;
import org.groundwork.server.protocol.Markdown;
import org.groundwork.server.protocol.Snapshot;
import org.groundwork.server.workspace.Figures;
import org.groundwork.server.workspace.Program;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.tree.Statement;

/** The Markdown that explains the cost of one rule. */
final class CostHover {
  private static final int MOST_ROWS = 30;
  private static final int MOST_NAMES = 8;
  private static final int LONGEST_LITERAL = 60;
  private static final List<String> HEADINGS =
      List.of("#", "Literal", "T", "V", "C(k)", "s_i", "C^i");

  private final boolean typeset;

  /** {@code typeset} is for a client that renders Markdown, and does not show its source. */
  CostHover(boolean typeset) {
    this.typeset = typeset;
  }

  Optional<String> at(Snapshot snapshot, int offset) {
    Program program = snapshot.program();
    return RuleCost.statementAt(snapshot, offset)
        .filter(RuleCost::isRule)
        .map(
            statement ->
                RuleCost.of(program, statement)
                    .map(this::of)
                    .orElseGet(() -> "**C(n)** is not known: " + whyUnknown(program, statement)));
  }

  String of(RuleCost cost) {
    Report.Rule rule = cost.rule();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add("**Grounding cost C(n) = " + full(rule.cost()) + "** (" + basis(cost) + ")");
    if (!cost.missingFacts().isEmpty()) {
      paragraphs.add(missingFacts(cost));
    }
    if (rule.splitLiteral() < 0) {
      paragraphs.add("Split literal: none. " + symbols(SplitReason.of(rule)));
    } else {
      String literal = literal(rule.body().get(rule.splitLiteral()));
      paragraphs.add("Split literal: " + literal + ". " + symbols(SplitReason.of(rule)));
      paragraphs.add(table(cost));
    }
    paragraphs.add(groundRules(cost) + " " + schedule(cost));
    return String.join("\n\n", paragraphs);
  }

  private static String whyUnknown(Program program, Statement statement) {
    if (program.loaded().skipped().stream()
        .anyMatch(each -> each.statement().range().equals(statement.range()))) {
      return "this rule is in a `#program` part that is not grounded. Add the part to `parts` in"
          + " `groundwork.json`.";
    }
    return program.analysis().diagnostics().stream()
        .filter(
            each -> each.severity() == Severity.ERROR && statement.range().contains(each.range()))
        .findFirst()
        .map(error -> Markdown.text(error.message()) + ".")
        .orElse("this statement leaves nothing to ground.");
  }

  private static String basis(RuleCost cost) {
    return switch (cost.figure().basis()) {
      case ESTIMATED -> "estimated";
      case MEASURED -> "measured in the last grounding";
      case PARTIAL -> "measured in a grounding that was stopped early";
      case GROWING -> "measured until the grounding was stopped, with this rule still growing";
    };
  }

  private static String missingFacts(RuleCost cost) {
    int others = cost.missingFacts().size() - MOST_NAMES;
    return "There are no facts for "
        + cost.missingFacts().stream()
            .limit(MOST_NAMES)
            .map(each -> Markdown.code(each.toString()))
            .collect(joining(", "))
        + (others > 0 ? " and " + others + " more" : "")
        + ". To see the cost on an instance, `#include` it or list it in `groundwork.json`.";
  }

  private String table(RuleCost cost) {
    Report.Rule rule = cost.rule();
    boolean measured = !cost.figure().estimated();
    List<String> headings = new ArrayList<>(HEADINGS);
    headings.addAll(measured ? List.of("Est. matches", "Actual") : List.of("Est. matches"));
    StringBuilder table = new StringBuilder(symbols(line(headings)));
    table.append("\n|--:|:--|--:|:--").append("|--:".repeat(headings.size() - 4)).append('|');
    for (int i = 0; i < rule.body().size(); i++) {
      if (i < MOST_ROWS || i == rule.splitLiteral()) {
        table.append('\n').append(line(row(rule, i, measured)));
      }
    }
    if (rule.body().size() > MOST_ROWS) {
      table
          .append("\n\nThese are the first of ")
          .append(count(rule.body().size(), "literal"))
          .append('.');
    }
    return table.toString();
  }

  /** VS Code gives the cells of a table no padding. */
  private String line(List<String> cells) {
    return "| " + String.join(typeset ? "&nbsp; | &nbsp;" : " | ", cells) + " |";
  }

  private String symbols(String text) {
    return typeset ? text.replace("s_i", "sᵢ").replace("C^i", "Cⁱ") : text;
  }

  private static List<String> row(Report.Rule rule, int index, boolean measured) {
    Report.BodyLiteral literal = rule.body().get(index);
    List<String> cells = new ArrayList<>();
    cells.add(String.valueOf(index + 1));
    // A bar ends a cell even within a code span.
    cells.add(
        literal(literal).replace("|", "\\|") + (index == rule.splitLiteral() ? " **split**" : ""));
    cells.add(full((double) literal.size()));
    cells.add(
        literal.distinct().entrySet().stream()
            .map(each -> Markdown.text(each.getKey()) + "=" + full((double) each.getValue()))
            .collect(joining(" ")));
    cells.add(full(literal.cost()));
    cells.add(full(literal.splits()));
    cells.add(full(literal.splitCost()));
    cells.add(full(literal.estimatedMatches()));
    if (measured) {
      cells.add(full((double) literal.matches()));
    }
    return cells;
  }

  private static String literal(Report.BodyLiteral literal) {
    String text = literal.literal();
    return Markdown.code(
        text.codePointCount(0, text.length()) <= LONGEST_LITERAL
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST_LITERAL - 1)) + "…");
  }

  private static String groundRules(RuleCost cost) {
    Report.Rule rule = cost.rule();
    Figures.Figure figure = cost.figure();
    if (figure.estimated()) {
      return "Expected: about " + count(rule.estimatedGroundRules(), "ground rule") + ".";
    }
    return (figure.basis() == Figures.Basis.MEASURED ? "Actual: " : "So far: ")
        + count((double) rule.groundRules(), "ground rule")
        + " (expected "
        + full(rule.estimatedGroundRules())
        + ") in "
        + Numbers.time(rule.millis())
        + ", "
        + Numbers.percent(figure.share())
        + " of the time.";
  }

  private static String schedule(RuleCost cost) {
    return (cost.figure().estimated() ? "The rule would be " : "The rule was ")
        + switch (cost.rule().schedule()) {
          case BATCHED -> "batched with other cheap rules.";
          case WHOLE -> "run whole, as one task.";
          case SPLIT -> "split into " + count(cost.rule().splits(), "task") + ".";
        };
  }
}
