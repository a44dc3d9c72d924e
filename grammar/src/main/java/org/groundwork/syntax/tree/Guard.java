package org.groundwork.syntax.tree;

import java.util.List;
import org.groundwork.syntax.Range;

/**
 * A relation and a term: a bound of an aggregate, or a link of a comparison. The relation is as
 * written, so a left guard reads {@code term relation aggregate}, and any other {@code ... relation
 * term}. A bound with no relation has {@link Relation#LESS_OR_EQUAL}.
 */
public record Guard(Relation relation, TermNode term, Range range) implements Node {
  @Override
  public List<Node> children() {
    return Children.of(term);
  }
}
