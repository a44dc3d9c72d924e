package org.groundwork.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.groundwork.core.Term;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.TheoryDefinition;
import org.groundwork.syntax.tree.TheoryTermNode;
import org.jspecify.annotations.Nullable;

/** Groups the operators of theory terms by the priorities of one term type. */
final class TheoryTerms {
  private final TheoryDefinition.@Nullable TermType type;
  private final Theories theories;
  private final TermTranslator simple;
  private final IdentityHashMap<Term, Integer> depths = new IdentityHashMap<>();

  /** With no type, the operands of an expression are only gathered into a tuple. */
  TheoryTerms(TheoryDefinition.@Nullable TermType type, Theories theories, TermTranslator simple) {
    this.type = type;
    this.theories = theories;
    this.simple = simple;
  }

  List<Term> terms(List<TheoryTermNode> nodes) {
    List<Term> terms = new ArrayList<>(nodes.size());
    for (TheoryTermNode node : nodes) {
      terms.add(term(node));
    }
    return terms;
  }

  Term term(TheoryTermNode node) {
    if (node instanceof TheoryTermNode.Simple leaf) {
      return simple.terms(leaf.term()).get(0);
    } else if (node instanceof TheoryTermNode.Function function) {
      return apply(function.name(), terms(function.arguments()), node);
    } else if (node instanceof TheoryTermNode.Sequence sequence) {
      String name =
          switch (sequence.brackets()) {
            case TUPLE -> "";
            case LIST -> Term.Function.THEORY_LIST;
            case SET -> Term.Function.THEORY_SET;
          };
      return apply(name, terms(sequence.members()), node);
    }
    return group((TheoryTermNode.Unparsed) node);
  }

  private Term group(TheoryTermNode.Unparsed node) {
    List<Term> operands = new ArrayList<>();
    Deque<TheoryDefinition.Operator> pending = new ArrayDeque<>();
    for (TheoryTermNode.Operand operand : node.operands()) {
      boolean unary = operands.isEmpty();
      for (TheoryTermNode.Operator written : operand.operators()) {
        TheoryDefinition.Operator operator = find(written, unary);
        if (operator != null) {
          while (!unary && !pending.isEmpty() && goesFirst(pending.element(), operator)) {
            reduce(pending.pop(), operands, node);
          }
          pending.push(operator);
        }
        unary = true;
      }
      operands.add(term(operand.term()));
    }
    while (!pending.isEmpty()) {
      reduce(pending.pop(), operands, node);
    }
    return operands.size() == 1 ? operands.get(0) : apply("", operands, node);
  }

  private static boolean goesFirst(TheoryDefinition.Operator left, TheoryDefinition.Operator next) {
    return left.priority() > next.priority()
        || (left.priority() == next.priority()
            && next.fixity() == TheoryDefinition.Fixity.BINARY_LEFT);
  }

  private void reduce(TheoryDefinition.Operator operator, List<Term> operands, Node node) {
    int arity = operator.fixity() == TheoryDefinition.Fixity.UNARY ? 1 : 2;
    List<Term> taken = operands.subList(operands.size() - arity, operands.size());
    Term result = apply(operator.symbol(), List.copyOf(taken), node);
    taken.clear();
    operands.add(result);
  }

  private TheoryDefinition.@Nullable Operator find(TheoryTermNode.Operator written, boolean unary) {
    if (type == null) {
      return null;
    }
    for (TheoryDefinition.Operator operator : type.operators()) {
      if (operator.symbol().equals(written.symbol())
          && unary == (operator.fixity() == TheoryDefinition.Fixity.UNARY)) {
        return operator;
      }
    }
    String operator = (unary ? "unary" : "binary") + " operator " + written.symbol();
    theories.refuse(written.range(), "term type " + type.name() + " has no " + operator);
    return null;
  }

  private Term apply(String name, List<Term> arguments, Node node) {
    int depth = 1;
    for (Term argument : arguments) {
      depth = Math.max(depth, depths.getOrDefault(argument, 0) + 1);
    }
    if (depth > Node.MAX_DEPTH) {
      theories.refuse(node.range(), "this term is nested more than " + Node.MAX_DEPTH + " deep");
      return new Term.Numeral(0);
    }
    Term term = new Term.Function(name, false, arguments);
    depths.put(term, depth);
    return term;
  }
}
