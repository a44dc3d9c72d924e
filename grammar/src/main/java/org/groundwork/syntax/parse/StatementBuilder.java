package org.groundwork.syntax.parse;

import static org.groundwork.syntax.parse.SyntaxException.quote;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.grammar.AspParser;
import org.groundwork.syntax.grammar.AspParser.BodyContext;
import org.groundwork.syntax.grammar.AspParser.CostContext;
import org.groundwork.syntax.grammar.AspParser.LiteralContext;
import org.groundwork.syntax.grammar.AspParser.OperandContext;
import org.groundwork.syntax.grammar.AspParser.StatementContext;
import org.groundwork.syntax.grammar.AspParser.TermContext;
import org.groundwork.syntax.tree.Cost;
import org.groundwork.syntax.tree.Node;
import org.groundwork.syntax.tree.SignatureNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a statement from what the grammar made of it. */
final class StatementBuilder {
  private final Placement placement;
  private final TermBuilder terms;
  private final LiteralBuilder literals;
  private final RuleBuilder rules;

  StatementBuilder(Placement placement, List<Diagnostic> warnings) {
    this.placement = placement;
    terms = new TermBuilder(placement, warnings);
    literals = new LiteralBuilder(placement, terms);
    rules = new RuleBuilder(placement, terms, literals);
  }

  Statement statement(StatementContext syntax) {
    Range range = placement.range(syntax);
    return switch (syntax.start.getType()) {
      case AspParser.IF ->
          new Statement.Rule(
              null, rules.body(((AspParser.ConstraintContext) syntax).premise), range);
      case AspParser.WEAK_IF -> weakConstraint((AspParser.WeakConstraintContext) syntax, range);
      case AspParser.MINIMIZE, AspParser.MAXIMIZE ->
          optimize((AspParser.OptimizeContext) syntax, range);
      case AspParser.SHOW -> show((AspParser.ShowContext) syntax, range);
      case AspParser.PROJECT -> project((AspParser.ProjectContext) syntax, range);
      case AspParser.DEFINED -> defined((AspParser.DefinedContext) syntax, range);
      case AspParser.EXTERNAL -> external((AspParser.ExternalContext) syntax, range);
      case AspParser.HEURISTIC -> heuristic((AspParser.HeuristicContext) syntax, range);
      case AspParser.EDGE -> edge((AspParser.EdgeContext) syntax, range);
      case AspParser.CONST -> constant((AspParser.ConstContext) syntax, range);
      case AspParser.INCLUDE -> include(((AspParser.IncludeContext) syntax).path, range);
      case AspParser.PROGRAM -> part((AspParser.PartContext) syntax, range);
      case AspParser.SCRIPT -> script((AspParser.ScriptContext) syntax, range);
      case AspParser.THEORY ->
          new TheoryBuilder(placement, terms, literals)
              .definition((AspParser.TheoryContext) syntax);
      default -> rule((AspParser.HeadedRuleContext) syntax, range);
    };
  }

  private Statement rule(AspParser.HeadedRuleContext syntax, Range range) {
    if (syntax.query != null) {
      // The cutter sees a query only after a lone atom.
      LiteralContext only = syntax.conclusion.groups.get(0).literals.get(0);
      return new Statement.Query(terms.atom(only.first), range);
    }
    return new Statement.Rule(rules.head(syntax.conclusion), rules.body(syntax.premise), range);
  }

  private Statement weakConstraint(AspParser.WeakConstraintContext syntax, Range range) {
    return new Statement.WeakConstraint(rules.body(syntax.premise), cost(syntax.price), range);
  }

  private Statement optimize(AspParser.OptimizeContext syntax, Range range) {
    List<Statement.OptimizeElement> elements = new ArrayList<>();
    for (AspParser.OptimizeElementContext element : syntax.elements) {
      elements.add(
          new Statement.OptimizeElement(
              cost(element.price), literals.condition(element.when), placement.range(element)));
    }
    boolean maximize = syntax.start.getType() == AspParser.MAXIMIZE;
    return new Statement.Optimize(maximize, List.copyOf(elements), range);
  }

  private Cost cost(CostContext syntax) {
    return new Cost(
        terms.term(syntax.weight),
        terms.optional(syntax.priority),
        terms.terms(syntax.rest),
        placement.range(syntax));
  }

  private Statement show(AspParser.ShowContext syntax, Range range) {
    if (syntax.subject == null) {
      return new Statement.ShowNothing(range);
    }
    SignatureNode signature = signature(syntax.subject, syntax.premise);
    return signature != null
        ? new Statement.ShowSignature(signature, range)
        : new Statement.ShowTerm(terms.term(syntax.subject), rules.body(syntax.premise), range);
  }

  private Statement project(AspParser.ProjectContext syntax, Range range) {
    SignatureNode signature = signature(syntax.subject, syntax.premise);
    return signature != null
        ? new Statement.ProjectSignature(signature, range)
        : new Statement.ProjectAtom(terms.atom(syntax.subject), rules.body(syntax.premise), range);
  }

  private Statement defined(AspParser.DefinedContext syntax, Range range) {
    return new Statement.Defined(signature(syntax.negated, syntax.name, syntax.arity), range);
  }

  /** The signature that the grammar read as the division {@code name/arity}, if it is one. */
  private @Nullable SignatureNode signature(TermContext term, @Nullable BodyContext body) {
    if (body != null
        || term.operators.size() != 1
        || term.operators.get(0).getType() != AspParser.SLASH) {
      return null;
    }
    OperandContext name = term.operands.get(0);
    Token arity = term.operands.get(1).start;
    Token minus = name.start.getType() == AspParser.MINUS ? name.start : null;
    boolean bare =
        name.stop.getType() == AspParser.NAME
            && name.call == null
            && name.signs.size() == (minus == null ? 0 : 1);
    return bare && arity.getType() == AspParser.NUMBER ? signature(minus, name.name, arity) : null;
  }

  private SignatureNode signature(@Nullable Token minus, Token name, Token arity) {
    return new SignatureNode(
        new Signature(placement.text(name), terms.number(arity), minus != null),
        placement.range(name),
        placement.range(minus == null ? name : minus, arity));
  }

  private Statement external(AspParser.ExternalContext syntax, Range range) {
    return new Statement.External(
        terms.atom(syntax.subject),
        rules.body(syntax.premise),
        terms.optional(syntax.value),
        range);
  }

  private Statement heuristic(AspParser.HeuristicContext syntax, Range range) {
    return new Statement.Heuristic(
        terms.atom(syntax.subject),
        rules.body(syntax.premise),
        terms.term(syntax.weight),
        terms.optional(syntax.priority),
        terms.term(syntax.modifier),
        range);
  }

  private Statement edge(AspParser.EdgeContext syntax, Range range) {
    List<Statement.Arc> arcs = new ArrayList<>();
    for (AspParser.ArcContext arc : syntax.arcs) {
      arcs.add(new Statement.Arc(terms.term(arc.from), terms.term(arc.to), placement.range(arc)));
    }
    return new Statement.Edge(List.copyOf(arcs), rules.body(syntax.premise), range);
  }

  private Statement constant(AspParser.ConstContext syntax, Range range) {
    TermNode value = terms.term(syntax.value);
    checkSingleValue(value);
    String option = syntax.option == null ? "default" : placement.text(syntax.option);
    if (!option.equals("default") && !option.equals("override")) {
      throw new SyntaxException(
          placement.range(syntax.option),
          quote(placement.range(syntax.option)) + " is not an option of #const",
          "Write `[default]` or `[override]`.");
    }
    Range name = placement.range(syntax.name);
    return new Statement.Const(name.text(), name, value, option.equals("override"), range);
  }

  private static void checkSingleValue(Node node) {
    if (node instanceof TermNode.Variable || node instanceof TermNode.Anonymous) {
      throw new SyntaxException(
          node.range(),
          "the value of a constant cannot hold the variable " + quote(node.range()),
          "Start a name in lower case, or put it in double quotes.");
    }
    if (node instanceof TermNode.Pool
        || node instanceof TermNode.Interval
        || (node instanceof TermNode.Function function && function.alternatives().size() > 1)
        || (node instanceof TermNode.Call call && call.alternatives().size() > 1)) {
      throw new SyntaxException(
          node.range(),
          "a constant has one value, but " + quote(node.range()) + " stands for several",
          "List the values as facts, as in `value(1..3).`");
    }
    for (Node child : node.children()) {
      checkSingleValue(child);
    }
  }

  private Statement include(Token path, Range range) {
    boolean builtIn = path.getType() == AspParser.NAME;
    String text = builtIn ? placement.text(path) : terms.string(path);
    return new Statement.Include(text, placement.range(path), builtIn, range);
  }

  private Statement part(AspParser.PartContext syntax, Range range) {
    List<Statement.Parameter> parameters = new ArrayList<>();
    for (Token parameter : syntax.parameters) {
      parameters.add(
          new Statement.Parameter(placement.text(parameter), placement.range(parameter)));
    }
    Range name = placement.range(syntax.name);
    return new Statement.Part(name.text(), name, List.copyOf(parameters), range);
  }

  private Statement script(AspParser.ScriptContext syntax, Range range) {
    return new Statement.Script(
        placement.text(syntax.language), placement.range(syntax.code), range);
  }
}
