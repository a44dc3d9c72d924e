package org.groundwork.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Severity;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.parse.Lexeme;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.Guard;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;

/** Finds slips of punctuation that happen to be valid, and so change the meaning in silence. */
final class Typos {
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private Typos() {}

  static List<Diagnostic> find(Statement statement, Set<String> constants) {
    Typos typos = new Typos();
    if (statement instanceof Statement.Rule rule && rule.head() != null) {
      if (rule.body().isEmpty()) {
        typos.checkNeck(rule.head());
      }
      if (rule.head() instanceof HeadNode.Choice choice && choice.right() != null) {
        typos.checkBound(choice, choice.right(), constants);
      }
    }
    return typos.diagnostics;
  }

  private void checkNeck(HeadNode head) {
    if (head instanceof HeadNode.Simple simple) {
      checkArrow(simple.literal());
    } else if (head instanceof HeadNode.Disjunction disjunction) {
      for (ConditionalLiteral element : disjunction.elements()) {
        checkArrow(element.literal());
        checkSplitNeck(element);
      }
    }
  }

  /** {@code a <- b.} compares {@code a} with {@code -b}. */
  private void checkArrow(LiteralNode literal) {
    if (literal instanceof LiteralNode.Comparison comparison
        && comparison.first() instanceof TermNode.Function
        && comparison.links().get(0).range().text().startsWith("<-")) {
      int start = comparison.links().get(0).range().start();
      addNeck(
          literal.range().source().range(start, start + 2), "`<-` is read as \"less than minus\"");
    }
  }

  /** {@code a : - b.} is {@code a} under the condition {@code -b}. */
  private void checkSplitNeck(ConditionalLiteral element) {
    if (element.condition().isEmpty()) {
      return;
    }
    Range condition = element.condition().get(0).range();
    Source source = condition.source();
    int start = condition.start() - 2;
    if (condition.text().startsWith("- ") && source.text(start, start + 2).equals(": ")) {
      addNeck(source.range(start, start + 3), "`: -` is read as a condition with a minus sign");
    }
  }

  private void addNeck(Range place, String reading) {
    diagnostics.add(
        warning(place, reading + ": did you mean `:-`?").withFix("Change to :-", place, ":-"));
  }

  /** After a choice with no full stop, the next statement's head becomes its upper bound. */
  private void checkBound(HeadNode.Choice choice, Guard bound, Set<String> constants) {
    Source source = bound.range().source();
    int start = bound.range().start();
    if (!(bound.term() instanceof TermNode.Function name)
        || name.range().start() != start
        || constants.contains(name.name())
        || source.column(start) > source.column(choice.range().start())) {
      return;
    }
    int brace =
        Parser.tokens(choice.range()).stream()
            .mapToInt(Lexeme::end)
            .filter(end -> end <= start)
            .max()
            .orElseThrow();
    String message =
        "a full stop may be missing: " + name.name() + " is read as this choice's upper bound";
    diagnostics.add(
        warning(source.range(brace - 1, brace), message)
            .withFix("Add a full stop", source.range(brace, brace), "."));
  }

  private static Diagnostic warning(Range place, String message) {
    return new Diagnostic(Severity.WARNING, "likely-typo", place, message);
  }
}
