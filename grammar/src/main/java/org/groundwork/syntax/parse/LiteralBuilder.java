package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.AggregateContext;
import org.groundwork.syntax.grammar.AspParser.ConditionContext;
import org.groundwork.syntax.grammar.AspParser.LinkContext;
import org.groundwork.syntax.grammar.AspParser.LiteralContext;
import org.groundwork.syntax.grammar.AspParser.RelationContext;
import org.groundwork.syntax.grammar.AspParser.TermContext;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.Guard;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Negation;
import org.groundwork.syntax.tree.Relation;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Builds plain and conditional literals, and guards. */
final class LiteralBuilder {
  private final Placement placement;
  private final TermBuilder terms;

  LiteralBuilder(Placement placement, TermBuilder terms) {
    this.placement = placement;
    this.terms = terms;
  }

  /** Whether this is neither an aggregate nor a theory atom. */
  static boolean isPlain(LiteralContext syntax) {
    return syntax.set == null && syntax.theory == null;
  }

  /**
   * A plain literal.
   *
   * @param place where it stands, for the message if it is not plain
   */
  LiteralNode plain(LiteralContext syntax, String place) {
    Range range = placement.range(syntax);
    if (!isPlain(syntax)) {
      throw new SyntaxException(
          range,
          (syntax.set != null ? "an aggregate" : "a theory atom") + " cannot stand " + place,
          "Give it a rule of its own, or a full stop if the statement should end before it.");
    }
    Negation negation = negation(syntax);
    if (syntax.truth != null) {
      return new LiteralNode.Truth(negation, syntax.truth.getType() == AspParser.TRUE, range);
    }
    if (syntax.sign == null) {
      return new LiteralNode.Symbolic(negation, terms.atom(syntax.first), range);
    }
    TermNode first = terms.term(syntax.first);
    List<Guard> links = new ArrayList<>(1);
    links.add(guardAfter(syntax.sign, syntax.second));
    for (LinkContext link : syntax.links) {
      links.add(guardAfter(link.sign, link.value));
    }
    return new LiteralNode.Comparison(negation, first, List.copyOf(links), range);
  }

  ConditionalLiteral conditional(
      LiteralContext subject, @Nullable ConditionContext condition, String place) {
    Range range = placement.range(subject.start, condition == null ? subject.stop : condition.stop);
    return new ConditionalLiteral(plain(subject, place), condition(condition), range);
  }

  List<LiteralNode> condition(@Nullable ConditionContext syntax) {
    if (syntax == null) {
      return List.of();
    }
    LiteralNode[] literals = new LiteralNode[syntax.literals.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = plain(syntax.literals.get(i), "in a condition");
    }
    return List.of(literals);
  }

  Negation negation(LiteralContext syntax) {
    List<Token> nots = syntax.nots;
    if (nots.size() > 2) {
      Range spare = placement.range(nots.get(0), nots.get(1));
      throw new SyntaxException(
          error(placement.range(nots.get(2)), "`not` can stand at most twice before a literal")
              .withHelp("`not not not a` means the same as `not a`.")
              .withFix("Remove `not not`", spare, ""));
    }
    return nots.isEmpty() ? Negation.NONE : nots.size() == 1 ? Negation.NOT : Negation.NOT_NOT;
  }

  /** The bound before an aggregate. */
  @Nullable Guard leftGuard(LiteralContext syntax) {
    if (syntax.first == null) {
      return null;
    }
    Token last = syntax.sign == null ? syntax.first.stop : syntax.sign.stop;
    Range range = placement.range(syntax.first.start, last);
    return new Guard(relation(syntax.sign), terms.term(syntax.first), range);
  }

  @Nullable Guard rightGuard(AggregateContext syntax) {
    return syntax.bound == null ? null : guardAfter(syntax.sign, syntax.bound);
  }

  private Guard guardAfter(@Nullable RelationContext sign, TermContext term) {
    Range range = placement.range(sign == null ? term.start : sign.start, term.stop);
    return new Guard(relation(sign), terms.term(term), range);
  }

  private static Relation relation(@Nullable RelationContext syntax) {
    return switch (syntax == null ? AspParser.LESS_OR_EQUAL : syntax.start.getType()) {
      case AspParser.EQUAL -> Relation.EQUAL;
      case AspParser.NOT_EQUAL -> Relation.NOT_EQUAL;
      case AspParser.LESS -> Relation.LESS;
      case AspParser.GREATER -> Relation.GREATER;
      case AspParser.GREATER_OR_EQUAL -> Relation.GREATER_OR_EQUAL;
      default -> Relation.LESS_OR_EQUAL;
    };
  }
}
