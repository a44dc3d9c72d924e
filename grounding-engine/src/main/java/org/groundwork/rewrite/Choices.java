package org.groundwork.rewrite;

import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.core.Rule;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.Statement;

/**
 * Turns {@code { p(X) : d(X) } :- body} into {@code { p(X) } :- body, d(X)}, as gringo does, so
 * that the condition is planned and split with the body.
 */
final class Choices {
  private Choices() {}

  /** The local variables of the rule must have been renamed apart. */
  static Rule flatten(Rule rule) {
    if (!(rule.head() instanceof Head.Choice choice)
        || choice.candidates().size() != 1
        || !Literals.arePlain(rule.body())) {
      return rule;
    }
    Head.Candidate only = choice.candidates().get(0);
    return new Rule(
        new Head.Choice(List.of(new Head.Candidate(only.atom(), List.of()))),
        Literals.concat(rule.body(), only.condition()),
        rule.origin(),
        rule.auxiliary());
  }

  /** A choice with bounds stays whole, which takes far fewer ground rules. */
  static boolean hasBounds(Statement statement) {
    return statement instanceof Statement.Rule rule
        && (rule.head() instanceof HeadNode.Aggregate
            || (rule.head() instanceof HeadNode.Choice choice
                && (choice.left() != null || choice.right() != null)));
  }
}
