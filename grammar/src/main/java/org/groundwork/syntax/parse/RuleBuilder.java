package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.AggregateContext;
import org.groundwork.syntax.grammar.AspParser.BodyContext;
import org.groundwork.syntax.grammar.AspParser.ChoiceContext;
import org.groundwork.syntax.grammar.AspParser.ConditionContext;
import org.groundwork.syntax.grammar.AspParser.ElementContext;
import org.groundwork.syntax.grammar.AspParser.GroupContext;
import org.groundwork.syntax.grammar.AspParser.HeadContext;
import org.groundwork.syntax.grammar.AspParser.LiteralContext;
import org.groundwork.syntax.tree.AggregateFunction;
import org.groundwork.syntax.tree.BodyNode;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.Guard;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.Negation;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Builds heads and bodies, with their aggregates. */
final class RuleBuilder {
  private final Placement placement;
  private final TermBuilder terms;
  private final LiteralBuilder literals;

  RuleBuilder(Placement placement, TermBuilder terms, LiteralBuilder literals) {
    this.placement = placement;
    this.terms = terms;
    this.literals = literals;
  }

  /** The literal of a head that has just one, with no condition. */
  private static @Nullable LiteralContext onlyLiteral(HeadContext syntax) {
    GroupContext group = syntax.groups.get(0);
    boolean alone = syntax.groups.size() == 1 && group.literals.size() == 1 && group.when == null;
    return alone ? group.literals.get(0) : null;
  }

  HeadNode head(HeadContext syntax) {
    Range range = placement.range(syntax);
    LiteralContext only = onlyLiteral(syntax);
    if (only == null) {
      return new HeadNode.Disjunction(disjuncts(syntax), range);
    }
    if (LiteralBuilder.isPlain(only)) {
      return new HeadNode.Simple(literals.plain(only, "here"), range);
    }
    if (!only.nots.isEmpty()) {
      throw new SyntaxException(
          placement.range(only.start),
          "`not` cannot stand before an aggregate or a theory atom in a head",
          "To forbid it, move it into the body of a constraint, without the `not`.");
    }
    if (only.theory != null) {
      return new HeadNode.Theory(theories().atom(only.theory), range);
    }
    AggregateContext set = only.set;
    Guard left = literals.leftGuard(only);
    if (set.function == null) {
      return new HeadNode.Choice(left, choices(set), literals.rightGuard(set), range);
    }
    List<HeadNode.Element> elements = new ArrayList<>();
    for (ElementContext element : set.elements) {
      elements.add(headElement(element));
    }
    return new HeadNode.Aggregate(
        left, function(set.function), List.copyOf(elements), literals.rightGuard(set), range);
  }

  List<BodyNode> body(@Nullable BodyContext syntax) {
    if (syntax == null) {
      return List.of();
    }
    List<BodyNode> members = new ArrayList<>();
    for (GroupContext group : syntax.groups) {
      for (int i = 0; i < group.literals.size(); i++) {
        LiteralContext literal = group.literals.get(i);
        ConditionContext condition = conditionOf(group, i);
        members.add(
            condition == null
                ? member(literal)
                : literals.conditional(literal, condition, "before a condition"));
      }
    }
    return List.copyOf(members);
  }

  private List<ConditionalLiteral> disjuncts(HeadContext syntax) {
    List<ConditionalLiteral> elements = new ArrayList<>();
    for (GroupContext group : syntax.groups) {
      for (int i = 0; i < group.literals.size(); i++) {
        ConditionContext condition = conditionOf(group, i);
        elements.add(literals.conditional(group.literals.get(i), condition, "in a disjunction"));
      }
    }
    return List.copyOf(elements);
  }

  private static @Nullable ConditionContext conditionOf(GroupContext group, int index) {
    return index == group.literals.size() - 1 ? group.when : null;
  }

  private BodyNode member(LiteralContext syntax) {
    if (LiteralBuilder.isPlain(syntax)) {
      return literals.plain(syntax, "here");
    }
    Range range = placement.range(syntax);
    Negation negation = literals.negation(syntax);
    if (syntax.theory != null) {
      return new BodyNode.Theory(negation, theories().atom(syntax.theory), range);
    }
    AggregateContext set = syntax.set;
    Guard left = literals.leftGuard(syntax);
    if (set.function == null) {
      return new BodyNode.Cardinality(
          negation, left, choices(set), literals.rightGuard(set), range);
    }
    List<BodyNode.Element> elements = new ArrayList<>();
    for (ElementContext element : set.elements) {
      elements.add(bodyElement(element));
    }
    AggregateFunction function = function(set.function);
    return new BodyNode.Aggregate(
        negation, left, function, List.copyOf(elements), literals.rightGuard(set), range);
  }

  private List<ConditionalLiteral> choices(AggregateContext syntax) {
    List<ConditionalLiteral> elements = new ArrayList<>();
    for (ChoiceContext choice : syntax.choices) {
      elements.add(literals.conditional(choice.subject, choice.when, "in another aggregate"));
    }
    return List.copyOf(elements);
  }

  private BodyNode.Element bodyElement(ElementContext syntax) {
    if (syntax.second != null) {
      throw new SyntaxException(Gringo3.secondColon(placement.range(syntax.second.start)));
    }
    return new BodyNode.Element(
        tuple(syntax), literals.condition(syntax.first), placement.range(syntax));
  }

  private HeadNode.Element headElement(ElementContext syntax) {
    Range range = placement.range(syntax);
    if (syntax.first == null || syntax.first.literals.size() != 1) {
      throw new SyntaxException(
          error(range, "an element of an aggregate in a head needs exactly one literal to choose")
              .withHelp("Write `terms : literal : condition`, as in `W,X : pick(X) : size(X,W)`."));
    }
    List<TermNode> tuple = tuple(syntax);
    LiteralContext subject = syntax.first.literals.get(0);
    return new HeadNode.Element(
        tuple, literals.conditional(subject, syntax.second, "in another aggregate"), range);
  }

  private List<TermNode> tuple(ElementContext syntax) {
    return syntax.tuple == null ? List.of() : terms.terms(syntax.tuple.members);
  }

  private TheoryBuilder theories() {
    return new TheoryBuilder(placement, terms, literals);
  }

  private static AggregateFunction function(Token keyword) {
    return switch (keyword.getType()) {
      case AspParser.COUNT -> AggregateFunction.COUNT;
      case AspParser.SUM -> AggregateFunction.SUM;
      case AspParser.SUM_PLUS -> AggregateFunction.SUM_PLUS;
      case AspParser.MIN -> AggregateFunction.MIN;
      default -> AggregateFunction.MAX;
    };
  }
}
