package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Atom;
import org.groundwork.core.Literal;
import org.groundwork.core.Term;
import org.groundwork.load.Folding;
import org.groundwork.load.NotGrounded;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.Signature;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/**
 * Translates the terms of one statement. The result is a list, with one term for each way to choose
 * from the pools. An interval becomes a new variable, and {@link #intervals} gives its literal.
 */
final class TermTranslator {
  private final Map<String, Term> constants;
  private final Map<String, Term> replacements;
  private final FreshVariables fresh;
  private final List<Diagnostic> diagnostics;
  private final Folding folding;
  private final Map<String, Literal.Interval> intervals = new HashMap<>();

  TermTranslator(
      Map<String, Term> constants,
      Map<String, Term> replacements,
      FreshVariables fresh,
      List<Diagnostic> diagnostics) {
    this.constants = constants;
    this.replacements = replacements;
    this.fresh = fresh;
    this.diagnostics = diagnostics;
    folding = new Folding(diagnostics);
  }

  List<Atom> atoms(AtomNode node) {
    List<Atom> atoms = new ArrayList<>();
    for (List<Term> arguments : argumentLists(node.alternatives())) {
      atoms.add(new Atom(new Signature(node.name(), arguments.size(), node.negated()), arguments));
    }
    return atoms;
  }

  List<List<Term>> tuples(List<TermNode> nodes) {
    List<List<Term>> positions = new ArrayList<>(nodes.size());
    for (TermNode node : nodes) {
      positions.add(terms(node));
    }
    return Pools.combine(positions);
  }

  /** Function terms with the given name, which is never taken for that of a constant. */
  List<Term> functions(String name, List<List<TermNode>> alternatives) {
    List<Term> terms = new ArrayList<>();
    for (List<Term> arguments : argumentLists(alternatives)) {
      terms.add(new Term.Function(name, false, arguments));
    }
    return terms;
  }

  List<Term> terms(TermNode node) {
    if (node instanceof TermNode.Variable variable) {
      return List.of(new Term.Variable(variable.name(), node.range()));
    } else if (node instanceof TermNode.Anonymous) {
      return List.of(fresh.anonymous(node.range()));
    } else if (node instanceof TermNode.Function function) {
      Term value = function.isConstant() ? valueOf(function.name()) : null;
      return value != null ? List.of(value) : functions(function.name(), function.alternatives());
    } else if (node instanceof TermNode.Tuple tuple) {
      return functions("", List.of(tuple.members()));
    } else if (node instanceof TermNode.Pool pool) {
      return pool(pool);
    } else if (node instanceof TermNode.Call call) {
      return call(call);
    } else if (node instanceof TermNode.Unary unary) {
      return Terms.change(terms(unary.operand()), operand -> folding.apply(unary, operand));
    } else if (node instanceof TermNode.Binary binary) {
      return binary(binary);
    } else if (node instanceof TermNode.Interval interval) {
      return interval(interval);
    }
    return List.of(Folding.simple(node));
  }

  /** A new list of the literals that give values to the intervals among the terms. */
  List<Literal> intervals(List<Term> terms) {
    List<Literal> literals = new ArrayList<>();
    if (!intervals.isEmpty()) {
      for (Term.Variable variable : Variables.of(terms).values()) {
        Literal.Interval interval = intervalOf(variable);
        if (interval != null) {
          literals.addAll(intervals(List.of(interval.low(), interval.high())));
          literals.add(interval);
        }
      }
    }
    return literals;
  }

  /** The interval that a term stands for, if any. */
  Literal.@Nullable Interval intervalOf(Term term) {
    return term instanceof Term.Variable variable ? intervals.get(variable.name()) : null;
  }

  private @Nullable Term valueOf(String name) {
    return replacements.containsKey(name) ? replacements.get(name) : constants.get(name);
  }

  private List<List<Term>> argumentLists(List<List<TermNode>> alternatives) {
    List<List<Term>> lists = new ArrayList<>(alternatives.size());
    for (List<TermNode> alternative : alternatives) {
      for (List<Term> arguments : tuples(alternative)) {
        Pools.add(lists, arguments);
      }
    }
    return lists;
  }

  private List<Term> pool(TermNode.Pool pool) {
    List<Term> terms = new ArrayList<>();
    for (TermNode alternative : pool.alternatives()) {
      for (Term term : terms(alternative)) {
        Pools.add(terms, term);
      }
    }
    return terms;
  }

  private List<Term> binary(TermNode.Binary binary) {
    List<Term> terms = new ArrayList<>();
    for (List<Term> operands :
        Pools.combine(List.of(terms(binary.left()), terms(binary.right())))) {
      terms.add(folding.apply(binary, operands.get(0), operands.get(1)));
    }
    return terms;
  }

  private List<Term> interval(TermNode.Interval interval) {
    List<Term> terms = new ArrayList<>();
    for (List<Term> bounds : tuples(List.of(interval.low(), interval.high()))) {
      terms.add(variableFor(bounds.get(0), bounds.get(1), interval.range()));
    }
    return terms;
  }

  /** A call is refused. It binds as an interval does, which lets the editor check the rest. */
  private List<Term> call(TermNode.Call call) {
    diagnostics.add(NotGrounded.call(call));
    List<Term> applied = functions(call.name(), call.alternatives());
    return Terms.change(applied, term -> variableFor(term, term, call.range()));
  }

  private Term variableFor(Term low, Term high, Range range) {
    Term.Variable variable = fresh.next(range);
    intervals.put(variable.name(), new Literal.Interval(variable, low, high, range));
    return variable;
  }
}
