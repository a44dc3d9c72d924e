package org.groundwork.load;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file that lies in one part.
 *
 * @param part the {@code #program} statement that it stands under, or null for {@code base}
 */
record Block(Statement.@Nullable Part part, List<Statement> statements, List<Range> facts) {
  Block(Statement.@Nullable Part part) {
    this(part, new ArrayList<>(), new ArrayList<>());
  }

  Signature signature() {
    return new Signature(part == null ? "base" : part.name(), parameters().size(), false);
  }

  List<Statement.Parameter> parameters() {
    return part == null ? List.of() : part.parameters();
  }
}
