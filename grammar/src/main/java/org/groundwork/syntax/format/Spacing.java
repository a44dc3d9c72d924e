package org.groundwork.syntax.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TheoryDefinition;
import org.groundwork.syntax.tree.TheoryTermNode;
import org.jspecify.annotations.Nullable;

/**
 * Says which tokens of a statement have a space between them: terms are tight, and literals stand
 * apart. Around the operators of terms the author decides, as in {@code X*Y + 1}.
 */
final class Spacing {
  private final @Nullable Statement statement;
  private final boolean spacedArguments;

  /** Where a literal, an element or another part larger than a term starts. */
  private final Set<Integer> partStarts = new HashSet<>();

  /**
   * For a statement, or with none for plain facts.
   *
   * @param spacedArguments whether to write {@code p(X, Y)} and not {@code p(X,Y)}
   */
  Spacing(@Nullable Statement statement, boolean spacedArguments) {
    this.spacedArguments = spacedArguments;
    this.statement = statement;
    if (statement != null) {
      statement.walk(this::notePart);
    }
  }

  /** How many more commas within parentheses have a space after them than have none. */
  static int spacedArgumentsLead(Range passage) {
    List<Lexeme> tokens = Parser.tokens(passage);
    int lead = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      depth += token.is(AspParser.LEFT_PAREN) ? 1 : token.is(AspParser.RIGHT_PAREN) ? -1 : 0;
      if (depth > 0 && token.is(AspParser.COMMA)) {
        int end = tokens.get(i + 1).start();
        String gap = passage.source().text(token.end(), end);
        lead += gap.isEmpty() ? -1 : gap.equals(" ") ? 1 : 0;
      }
    }
    return lead;
  }

  private boolean notePart(Node node) {
    boolean isPart = !(node instanceof TermNode || node instanceof TheoryTermNode);
    if (isPart) {
      partStarts.add(node.range().start());
    }
    return isPart;
  }

  /** Whether a space stands before the token at {@code index}, which is not the first. */
  boolean hasSpace(List<Lexeme> tokens, int index) {
    Lexeme left = tokens.get(index - 1);
    Lexeme right = tokens.get(index);
    if (statement instanceof Statement.Include || statement instanceof Statement.Script) {
      return index == 1;
    }
    if (left.is(AspParser.COLON) || left.is(AspParser.IF) || left.is(AspParser.WEAK_IF)) {
      return true;
    }
    if (left.is(AspParser.LEFT_BRACE) || right.is(AspParser.RIGHT_BRACE)) {
      return true;
    }
    if (left.opens() || right.closes() || isPunctuation(right)) {
      return false;
    }
    if (left.is(AspParser.COMMA) || left.is(AspParser.SEMICOLON)) {
      return spacedArguments
          || partStarts.contains(right.start())
          || statement instanceof TheoryDefinition;
    }
    Lexeme beforeLeft = tokens.get(Math.max(0, index - 2));
    if (left.is(AspParser.THEORY_OPERATOR)) {
      boolean isGuard = beforeLeft.is(AspParser.RIGHT_BRACE);
      return isGuard || right.is(AspParser.COLON) || left.end() < right.start();
    }
    if (isOperator(left) && (index == 1 || !beforeLeft.endsOperand())) {
      return false;
    }
    if (isOperator(left) || (isOperator(right) && left.endsOperand())) {
      return left.end() < right.start() && !isTight(left) && !isTight(right);
    }
    return !(left.is(AspParser.NAME) && right.is(AspParser.LEFT_PAREN));
  }

  /** Whether this is the {@code @} of a priority or the slash of a signature. */
  private boolean isTight(Lexeme token) {
    return token.is(AspParser.AT) || (token.is(AspParser.SLASH) && hasSignature());
  }

  private boolean hasSignature() {
    return statement instanceof TheoryDefinition
        || statement instanceof Statement.ShowSignature
        || statement instanceof Statement.ProjectSignature
        || statement instanceof Statement.Defined;
  }

  private static boolean isOperator(Lexeme token) {
    return token.isOperator() || token.is(AspParser.THEORY_OPERATOR);
  }

  private static boolean isPunctuation(Lexeme token) {
    return switch (token.getType()) {
      case AspParser.COMMA,
          AspParser.LAST_COMMA,
          AspParser.SEMICOLON,
          AspParser.DOT,
          AspParser.QUERY ->
          true;
      default -> false;
    };
  }
}
