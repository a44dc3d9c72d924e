package org.groundwork.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the children of a node from its fields. */
final class Children {
  private Children() {}

  /** Each field is a node, a list of nodes, a list of such lists, or null. */
  static List<Node> of(@Nullable Object... fields) {
    List<Node> children = new ArrayList<>();
    for (Object field : fields) {
      add(field, children);
    }
    return children;
  }

  private static void add(@Nullable Object field, List<Node> children) {
    if (field instanceof List<?> list) {
      for (Object member : list) {
        add(member, children);
      }
    } else if (field != null) {
      children.add((Node) field);
    }
  }
}
