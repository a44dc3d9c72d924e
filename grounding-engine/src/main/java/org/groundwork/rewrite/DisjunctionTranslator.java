package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Atom;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Rule;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.AtomNode;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.LiteralNode;
import org.groundwork.syntax.tree.Negation;

/**
 * Translates the literals of a plain or disjunctive head. Those that derive nothing, such as {@code
 * not a} and {@code X < Y}, move to the body with the opposite sign.
 */
final class DisjunctionTranslator {
  private final TermTranslator terms;
  private final LiteralTranslator literals;
  private final BodyTranslator bodies;
  private final FreshVariables fresh;
  private final Auxiliaries auxiliaries;

  DisjunctionTranslator(
      TermTranslator terms,
      LiteralTranslator literals,
      BodyTranslator bodies,
      FreshVariables fresh,
      Auxiliaries auxiliaries) {
    this.terms = terms;
    this.literals = literals;
    this.bodies = bodies;
    this.fresh = fresh;
    this.auxiliaries = auxiliaries;
  }

  /** The rules that define auxiliary atoms are added to {@code definitions}. */
  List<Consequence> consequences(
      List<ConditionalLiteral> elements, Range origin, List<Rule> definitions) {
    List<List<Consequence>> positions = new ArrayList<>(elements.size());
    for (ConditionalLiteral element : elements) {
      if (!(element.literal() instanceof LiteralNode.Symbolic symbolic
          && symbolic.negation() == Negation.NONE)) {
        positions.add(shifted(element));
      } else if (element.condition().isEmpty()) {
        positions.add(atoms(symbolic.atom()));
      } else {
        Atom atom = single(symbolic.atom(), origin, definitions);
        positions.add(List.of(underCondition(atom, element)));
      }
    }
    if (positions.size() == 1) {
      return positions.get(0);
    }
    List<Consequence> consequences = new ArrayList<>();
    for (List<Consequence> disjuncts : Pools.combine(positions)) {
      List<Head.Candidate> candidates = new ArrayList<>();
      List<Literal> premises = new ArrayList<>();
      for (Consequence disjunct : disjuncts) {
        candidates.addAll(Heads.candidates(disjunct.head()));
        premises.addAll(disjunct.premises());
      }
      consequences.add(new Consequence(new Head.Disjunction(candidates), premises, false));
    }
    return consequences;
  }

  private List<Consequence> atoms(AtomNode node) {
    List<Consequence> alternatives = new ArrayList<>();
    for (Atom atom : terms.atoms(node)) {
      alternatives.add(new Consequence(Heads.of(atom), terms.intervals(atom.arguments()), false));
    }
    return alternatives;
  }

  private List<Consequence> shifted(ConditionalLiteral element) {
    List<List<Literal>> opposite = new ArrayList<>();
    for (List<Literal> conjunction : literals.negated(element.literal())) {
      opposite.add(
          Literals.change(conjunction, term -> Terms.substitute(term, FreshVariables::named)));
    }
    if (!element.condition().isEmpty()) {
      opposite = List.of(bodies.conditionals(opposite, element));
    }
    List<Consequence> alternatives = new ArrayList<>();
    for (List<Literal> premises : opposite) {
      alternatives.add(new Consequence(Heads.NONE, premises, false));
    }
    return alternatives;
  }

  /** An atom with an undefined operation counts as true, so the rule needs all to be defined. */
  private Consequence underCondition(Atom atom, ConditionalLiteral element) {
    List<Head.Candidate> candidates = new ArrayList<>();
    for (List<Literal> conjunction : literals.condition(element.condition())) {
      candidates.add(new Head.Candidate(atom, conjunction));
    }
    List<Literal> defined = new ArrayList<>();
    Terms.withoutArithmetic(Terms.of(atom), fresh, element.range(), defined);
    List<Literal> premises =
        defined.isEmpty() ? List.of() : bodies.conditionals(List.of(defined), element);
    return new Consequence(new Head.Disjunction(candidates), premises, false);
  }

  /**
   * Under a condition, {@code p(X..Y)} stands for all of its atoms together. An auxiliary atom then
   * takes its place, which implies each of them and follows from them all.
   */
  private Atom single(AtomNode node, Range origin, List<Rule> definitions) {
    List<Atom> atoms = terms.atoms(node);
    if (atoms.size() == 1 && terms.intervals(atoms.get(0).arguments()).isEmpty()) {
      return atoms.get(0);
    }
    Range range = node.range();
    List<Literal> every = new ArrayList<>();
    for (Atom atom : atoms) {
      List<List<Literal>> holds = List.of(List.of(Literals.positive(atom, range)));
      every.add(new Literal.Conditional(holds, terms.intervals(atom.arguments()), range));
    }
    List<Term.Variable> variables = new ArrayList<>(Variables.ofLiterals(every).values());
    variables.removeIf(variable -> terms.intervalOf(variable) != null);
    Atom all = auxiliaries.atom("all_" + node.name(), variables);
    Atom possible = auxiliaries.atom("possible", variables);
    List<Literal> given = List.of(Literals.positive(all, range));
    for (Atom atom : atoms) {
      List<Literal> body = Literals.concat(given, terms.intervals(atom.arguments()));
      definitions.add(new Rule(Heads.of(atom), body, origin, true));
    }
    definitions.add(new Rule(new Head.Domain(possible), given, origin, true));
    every.add(0, Literals.positive(possible, range));
    definitions.add(new Rule(Heads.of(all), every, origin, true));
    return all;
  }
}
