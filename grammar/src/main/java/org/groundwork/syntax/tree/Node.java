package org.groundwork.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.groundwork.syntax.Range;

/** Any part of a statement, or a whole one. */
public interface Node {
  /**
   * How deeply terms may nest. The parser refuses more, so code may recurse over a term, but not
   * along any list of the tree.
   */
  int MAX_DEPTH = 1000;

  /** Where the node is written. Parentheses that only group a term are not part of it. */
  Range range();

  /** The nodes directly below this one, in the order in which they are written. */
  default List<Node> children() {
    return List.of();
  }

  /**
   * Shows this node and those below it to {@code visitor}, parents first and in the order in which
   * they are written. The visitor returns whether to go on into the node's children.
   */
  default void walk(Predicate<Node> visitor) {
    List<Node> pending = new ArrayList<>();
    pending.add(this);
    while (!pending.isEmpty()) {
      Node node = pending.remove(pending.size() - 1);
      if (visitor.test(node)) {
        List<Node> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.add(children.get(i));
        }
      }
    }
  }

  /** All nodes of one type at or below this one, in the order of {@link #walk}. */
  default <T> List<T> findAll(Class<T> type) {
    List<T> found = new ArrayList<>();
    walk(
        node -> {
          if (type.isInstance(node)) {
            found.add(type.cast(node));
          }
          return true;
        });
    return found;
  }
}
