package org.groundwork.syntax.format;

import java.util.ArrayDeque;
import java.util.Deque;
import org.groundwork.syntax.format.Page.Position;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.parse.Lexeme;
import org.jspecify.annotations.Nullable;

/**
 * Indents the further lines of a statement. A body, a condition and a pair of brackets are each a
 * block. Its lines stand under its first token, or else one level in from the line that opened it.
 */
final class Indentation {
  /** Beyond this column, lines stand under a block's first token only if the author put them so. */
  private static final int FAR_COLUMN = 24;

  private final String level;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private boolean inDirective;

  Indentation(String level) {
    this.level = level;
  }

  void startStatement() {
    blocks.clear();
    inDirective = false;
  }

  /** The indentation of a line that starts with {@code token}. */
  String before(Lexeme token, int oldColumn) {
    endConditionsBefore(token);
    return token.closes() ? blocks.element().margin : continuation(oldColumn);
  }

  /** The indentation of a line within the innermost block. */
  String continuation(int oldColumn) {
    return blocks.isEmpty() ? level : blocks.element().indentation(oldColumn);
  }

  void pass(Lexeme token, Position position) {
    if (!blocks.isEmpty() && blocks.element().first == null) {
      blocks.element().first = position;
    }
    endConditionsBefore(token);
    if (token.closes()) {
      blocks.pop();
    } else if (token.opens() || isNeck(token) || token.is(AspParser.COLON)) {
      // The first colon of a directive starts its body, and not a condition.
      boolean isCondition = token.is(AspParser.COLON) && !(inDirective && blocks.isEmpty());
      blocks.push(new Block(isCondition, position.margin()));
    }
    inDirective |= token.isDirective();
  }

  private void endConditionsBefore(Lexeme token) {
    boolean endsCondition =
        token.closes()
            || isNeck(token)
            || token.is(AspParser.SEMICOLON)
            || token.is(AspParser.OR)
            || token.is(AspParser.DOT);
    while (endsCondition && !blocks.isEmpty() && blocks.element().isCondition) {
      blocks.pop();
    }
  }

  private static boolean isNeck(Lexeme token) {
    return token.is(AspParser.IF) || token.is(AspParser.WEAK_IF);
  }

  private final class Block {
    private final boolean isCondition;
    private final String margin;
    private @Nullable Position first;

    /** Chosen at the block's second line, and then kept. */
    private @Nullable String chosen;

    Block(boolean isCondition, String margin) {
      this.isCondition = isCondition;
      this.margin = margin;
    }

    String indentation(int oldColumn) {
      if (chosen == null) {
        chosen = margin + level;
        if (first != null
            && !first.startsLine()
            && (first.column() <= FAR_COLUMN || first.oldColumn() == oldColumn)) {
          chosen = first.margin() + " ".repeat(first.column() - first.margin().length());
        }
      }
      return chosen;
    }
  }
}
