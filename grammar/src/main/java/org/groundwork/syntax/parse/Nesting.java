package org.groundwork.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.DeepStack;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Source;
import org.groundwork.syntax.tree.Node;

/**
 * Holds terms to {@link Node#MAX_DEPTH}. The grammar and the builders recurse into brackets, with
 * about a kilobyte of stack for each, so what is deep but within the limit gets a stack of its own.
 */
final class Nesting {
  /** Any caller has stack to spare for this many brackets. */
  private static final int SHALLOW = 100;

  private Nesting() {}

  /** Whether these tokens need a {@link DeepStack}. Throws if they are beyond the limit. */
  static boolean isDeep(Source source, List<Lexeme> tokens) {
    int depth = 0;
    boolean deep = false;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      depth += token.nesting();
      deep |= depth > SHALLOW;
      if (depth > Node.MAX_DEPTH) {
        throw tooDeep(source.range(token.start(), token.end()));
      }
    }
    return deep;
  }

  /** Operators deepen a tree with no brackets. Each level takes a byte, so short terms are safe. */
  static <T extends Node> T checked(T root) {
    if (root.range().length() > Node.MAX_DEPTH) {
      List<Node> level = root.children();
      for (int depth = 1; !level.isEmpty(); depth++) {
        if (depth > Node.MAX_DEPTH) {
          throw tooDeep(level.get(0).range());
        }
        List<Node> below = new ArrayList<>();
        for (Node node : level) {
          below.addAll(node.children());
        }
        level = below;
      }
    }
    return root;
  }

  private static SyntaxException tooDeep(Range range) {
    return new SyntaxException(
        range,
        "this is nested more than " + Node.MAX_DEPTH + " levels deep",
        "Build the term in steps with rules: derived terms may be much deeper.");
  }
}
