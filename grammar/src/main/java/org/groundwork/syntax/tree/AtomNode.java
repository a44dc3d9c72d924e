package org.groundwork.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;

/**
 * An atom, or a pool of atoms such as {@code p(1;2,3)}.
 *
 * @param negated whether it has a strong negation, which {@code range} includes
 * @param alternatives the argument lists that {@code ;} separates: always at least one, and one
 *     empty list for an atom with no arguments
 */
public record AtomNode(
    boolean negated, String name, Range nameRange, List<List<TermNode>> alternatives, Range range)
    implements Node {
  /** The predicates of the alternatives, each once, in order. Nearly always there is one. */
  public List<Signature> signatures() {
    List<Signature> signatures = new ArrayList<>(1);
    for (List<TermNode> arguments : alternatives) {
      Signature signature = new Signature(name, arguments.size(), negated);
      if (!signatures.contains(signature)) {
        signatures.add(signature);
      }
    }
    return signatures;
  }

  @Override
  public List<Node> children() {
    return Children.of(alternatives);
  }
}
