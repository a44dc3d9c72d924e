package org.groundwork.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.BodyNode;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Negation;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode.Variable;
import org.groundwork.syntax.tree.TheoryAtomNode;

/**
 * Tells which occurrences of a name are one variable. A name is global if it stands anywhere
 * outside the elements and conditional literals of its statement, and else local to each of them.
 */
public final class VariableScopes {
  private VariableScopes() {}

  /** The occurrences of each variable of a statement, in the order of the text. */
  public static List<List<Variable>> of(Statement statement) {
    Map<String, List<Variable>> globals = new LinkedHashMap<>();
    List<Node> scopes = new ArrayList<>();
    statement.walk(
        node -> {
          if (node instanceof Variable variable) {
            add(variable, globals);
          } else if (node instanceof HeadNode.Disjunction disjunction) {
            for (ConditionalLiteral element : disjunction.elements()) {
              if (element.condition().isEmpty()) {
                element.findAll(Variable.class).forEach(variable -> add(variable, globals));
              } else {
                scopes.add(element);
              }
            }
            return false;
          } else if (isScope(node)) {
            scopes.add(node);
            return false;
          }
          return true;
        });
    List<List<Variable>> variables = new ArrayList<>(globals.values());
    for (Node scope : scopes) {
      Map<String, List<Variable>> locals = new LinkedHashMap<>();
      for (Variable variable : scope.findAll(Variable.class)) {
        add(variable, globals.containsKey(variable.name()) ? globals : locals);
      }
      variables.addAll(locals.values());
    }
    variables.forEach(each -> each.sort(Comparator.comparingInt(use -> use.range().start())));
    return variables;
  }

  /** Where variables stand in the positive atoms of a statement's body and conditions. */
  public static Set<Range> matchedIn(Statement statement) {
    Set<Range> found = new HashSet<>();
    collectMatched(statement, found);
    return found;
  }

  private static void collectMatched(Node root, Set<Range> found) {
    root.walk(
        node -> {
          if (node instanceof ConditionalLiteral conditional) {
            conditional.condition().forEach(literal -> collectMatched(literal, found));
            return false;
          } else if (node instanceof LiteralNode.Symbolic atom
              && atom.negation() == Negation.NONE) {
            atom.findAll(Variable.class).forEach(variable -> found.add(variable.range()));
            return false;
          }
          return !(node instanceof HeadNode.Simple);
        });
  }

  private static boolean isScope(Node node) {
    return node instanceof ConditionalLiteral
        || node instanceof BodyNode.Element
        || node instanceof HeadNode.Element
        || node instanceof Statement.OptimizeElement
        || node instanceof TheoryAtomNode.Element;
  }

  private static void add(Variable variable, Map<String, List<Variable>> scope) {
    scope.computeIfAbsent(variable.name(), unused -> new ArrayList<>()).add(variable);
  }
}
