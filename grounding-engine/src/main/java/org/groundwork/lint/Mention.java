package org.groundwork.lint;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Negation;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.SignatureNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;

/**
 * A place where a statement names a predicate.
 *
 * @param name the name alone, without a strong negation
 * @param node the atom, or the {@code name/arity} of a directive
 */
public record Mention(Signature predicate, Role role, Range name, Node node) {
  /** What the statement does with the predicate. */
  public enum Role {
    /** In a head, or as an {@code #external}. */
    DERIVES,
    /** By {@code #defined}. */
    DECLARES,
    READS
  }

  /** The mentions of a statement, in the order of its text. */
  public static List<Mention> in(Statement statement) {
    List<Mention> mentions = new ArrayList<>();
    collect(statement, Role.READS, mentions);
    return mentions;
  }

  private static void collect(Node node, Role role, List<Mention> mentions) {
    if (node instanceof AtomNode atom) {
      for (Signature predicate : atom.signatures()) {
        mentions.add(new Mention(predicate, role, atom.nameRange(), atom));
      }
    } else if (node instanceof SignatureNode named) {
      mentions.add(new Mention(named.signature(), role, named.nameRange(), named));
    } else if (!(node instanceof TermNode)) {
      for (Node child : node.children()) {
        collect(child, roleOf(child, node, role), mentions);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static Role roleOf(Node child, Node parent, Role parentRole) {
    if (parent instanceof Statement.Defined) {
      return Role.DECLARES;
    } else if (parent instanceof Statement.External) {
      return child instanceof AtomNode ? Role.DERIVES : Role.READS;
    } else if (child instanceof HeadNode) {
      return child instanceof HeadNode.Theory ? Role.READS : Role.DERIVES;
    } else if (parent instanceof ConditionalLiteral conditional) {
      return child == conditional.literal() ? parentRole : Role.READS;
    } else if (parent instanceof LiteralNode literal && literal.negation() != Negation.NONE) {
      return Role.READS;
    }
    return parentRole;
  }
}
