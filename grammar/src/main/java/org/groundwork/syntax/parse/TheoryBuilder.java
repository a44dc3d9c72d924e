package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.error;
import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.AtomTypeContext;
import org.groundwork.syntax.grammar.AspParser.TermTypeContext;
import org.groundwork.syntax.grammar.AspParser.TheoryAtomContext;
import org.groundwork.syntax.grammar.AspParser.TheoryContext;
import org.groundwork.syntax.grammar.AspParser.TheoryElementContext;
import org.groundwork.syntax.grammar.AspParser.TheoryOperandContext;
import org.groundwork.syntax.grammar.AspParser.TheoryOperatorContext;
import org.groundwork.syntax.grammar.AspParser.TheoryTermContext;
import org.groundwork.syntax.grammar.AspParser.TheoryTypeContext;
import org.groundwork.syntax.tree.TermNode;
import org.groundwork.syntax.tree.TheoryAtomNode;
import org.groundwork.syntax.tree.TheoryDefinition;
import org.groundwork.syntax.tree.TheoryDefinition.Fixity;
import org.groundwork.syntax.tree.TheoryTermNode;
import org.groundwork.syntax.tree.TheoryTermNode.Brackets;

/** Builds theory atoms and the definitions of theories. */
final class TheoryBuilder {
  private final Placement placement;
  private final TermBuilder terms;
  private final LiteralBuilder literals;

  TheoryBuilder(Placement placement, TermBuilder terms, LiteralBuilder literals) {
    this.placement = placement;
    this.terms = terms;
    this.literals = literals;
  }

  TheoryAtomNode atom(TheoryAtomContext syntax) {
    TermNode.Function name = terms.function(syntax.name, syntax.parameters);
    List<TheoryAtomNode.Element> elements = new ArrayList<>();
    for (TheoryElementContext element : syntax.elements) {
      elements.add(
          new TheoryAtomNode.Element(
              terms(element.tuple), literals.condition(element.when), placement.range(element)));
    }
    TheoryAtomNode.Bound guard = null;
    if (syntax.bound != null) {
      Range range = placement.range(syntax.operator, syntax.stop);
      guard = new TheoryAtomNode.Bound(operator(syntax.operator), term(syntax.bound), range);
    }
    return Nesting.checked(
        new TheoryAtomNode(name, List.copyOf(elements), guard, placement.range(syntax)));
  }

  private List<TheoryTermNode> terms(List<TheoryTermContext> syntax) {
    List<TheoryTermNode> members = new ArrayList<>();
    for (TheoryTermContext member : syntax) {
      members.add(term(member));
    }
    return List.copyOf(members);
  }

  private TheoryTermNode term(TheoryTermContext syntax) {
    if (syntax.infixes.isEmpty() && syntax.operands.get(0).prefixes.isEmpty()) {
      return operand(syntax.operands.get(0));
    }
    List<TheoryTermNode.Operand> operands = new ArrayList<>();
    for (int i = 0; i < syntax.operands.size(); i++) {
      TheoryOperandContext operand = syntax.operands.get(i);
      List<TheoryTermNode.Operator> operators = new ArrayList<>();
      if (i > 0) {
        operators.add(operator(syntax.infixes.get(i - 1)));
      }
      for (Token prefix : operand.prefixes) {
        operators.add(operator(prefix));
      }
      Range range =
          placement.range(i > 0 ? syntax.infixes.get(i - 1) : operand.start, operand.stop);
      operands.add(new TheoryTermNode.Operand(List.copyOf(operators), operand(operand), range));
    }
    return new TheoryTermNode.Unparsed(List.copyOf(operands), placement.range(syntax));
  }

  private TheoryTermNode operand(TheoryOperandContext syntax) {
    if (syntax.open == null) {
      TermNode simple =
          syntax.name == null ? terms.simple(syntax.simple) : terms.function(syntax.name, null);
      return new TheoryTermNode.Simple(simple, simple.range());
    }
    List<TheoryTermNode> members = terms(syntax.members.members);
    if (syntax.name != null) {
      Range name = placement.range(syntax.name);
      Range range = placement.range(syntax.name, syntax.stop);
      return new TheoryTermNode.Function(name.text(), name, members, range);
    }
    Brackets brackets =
        switch (syntax.open.getType()) {
          case AspParser.LEFT_PAREN -> Brackets.TUPLE;
          case AspParser.LEFT_BRACKET -> Brackets.LIST;
          default -> Brackets.SET;
        };
    return brackets == Brackets.TUPLE && members.size() == 1 && syntax.comma == null
        ? members.get(0)
        : new TheoryTermNode.Sequence(brackets, members, placement.range(syntax.open, syntax.stop));
  }

  private TheoryTermNode.Operator operator(Token token) {
    return new TheoryTermNode.Operator(placement.text(token), placement.range(token));
  }

  TheoryDefinition definition(TheoryContext syntax) {
    List<TheoryDefinition.TermType> termTypes = new ArrayList<>();
    List<TheoryDefinition.AtomType> atomTypes = new ArrayList<>();
    for (TheoryTypeContext type : syntax.types) {
      if (type instanceof TermTypeContext termType) {
        termTypes.add(termType(termType));
      } else {
        atomTypes.add(atomType((AtomTypeContext) type));
      }
    }
    Range name = placement.range(syntax.name);
    return new TheoryDefinition(
        name.text(), name, List.copyOf(termTypes), List.copyOf(atomTypes), placement.range(syntax));
  }

  private TheoryDefinition.TermType termType(TermTypeContext syntax) {
    List<TheoryDefinition.Operator> operators = new ArrayList<>();
    for (TheoryOperatorContext operator : syntax.operators) {
      operators.add(
          new TheoryDefinition.Operator(
              placement.text(operator.symbol),
              terms.number(operator.priority),
              fixity(operator),
              placement.range(operator)));
    }
    Range name = placement.range(syntax.name);
    return new TheoryDefinition.TermType(
        name.text(), name, List.copyOf(operators), placement.range(syntax));
  }

  private Fixity fixity(TheoryOperatorContext syntax) {
    String side = syntax.side == null ? "" : " " + placement.text(syntax.side);
    return switch (placement.text(syntax.arity) + side) {
      case "unary" -> Fixity.UNARY;
      case "binary left" -> Fixity.BINARY_LEFT;
      case "binary right" -> Fixity.BINARY_RIGHT;
      default ->
          throw expected(
              "`unary`, `binary, left` or `binary, right`",
              placement.range(syntax.arity, syntax.stop));
    };
  }

  private TheoryDefinition.AtomType atomType(AtomTypeContext syntax) {
    List<String> guards = new ArrayList<>();
    for (Token guard : syntax.guards) {
      guards.add(placement.text(guard));
    }
    Range place = placement.range(syntax.placement);
    return new TheoryDefinition.AtomType(
        placement.text(syntax.name),
        placement.range(syntax.name),
        terms.number(syntax.arity),
        placement.text(syntax.elementType),
        List.copyOf(guards),
        syntax.guardType == null ? null : placement.text(syntax.guardType),
        switch (place.text()) {
          case "head" -> TheoryDefinition.Placement.HEAD;
          case "body" -> TheoryDefinition.Placement.BODY;
          case "any" -> TheoryDefinition.Placement.ANY;
          case "directive" -> TheoryDefinition.Placement.DIRECTIVE;
          default -> throw expected("`head`, `body`, `any` or `directive`", place);
        },
        placement.range(syntax));
  }

  private static SyntaxException expected(String words, Range found) {
    return new SyntaxException(error(found, "expected " + words + ", but found " + quote(found)));
  }
}
