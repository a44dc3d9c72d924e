package org.groundwork.server.language;

import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * An occurrence of a symbol. The name of a pooled atom such as {@code p(1;2,3)} is two words.
 *
 * @param range the name alone
 * @param statement the statement around it; for a constant in a plain fact, the run of facts
 * @param node what it is the name of, unless it stands in a plain fact or in broken text
 */
record Word(Symbol symbol, Role role, Range range, Range statement, @Nullable Node node) {
  enum Role {
    /** The name of a plain fact. */
    FACT,
    /** In a head, an {@code #external} or a {@code #const}, or what first binds a variable. */
    DEFINITION,
    /** In {@code #defined}, or a parameter of a part. */
    DECLARATION,
    USE
  }

  boolean defines() {
    return role != Role.USE;
  }
}
