package org.groundwork.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.core.Element;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Operator;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.AggregateFunction;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.Guard;
import org.groundwork.syntax.tree.HeadNode;
import org.jspecify.annotations.Nullable;

/**
 * Translates a choice with bounds, or an aggregate in a head, into a free choice and a constraint:
 *
 * <pre>
 * { p(X) : d(X) } :- body.
 * :- body, not 1 { p(X) : d(X) } 2.
 * </pre>
 */
final class ChoiceTranslator {
  private final TermTranslator terms;
  private final AggregateTranslator aggregates;
  private final FreshVariables fresh;
  private final List<Head.Candidate> candidates = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();

  /** For one head. */
  ChoiceTranslator(TermTranslator terms, AggregateTranslator aggregates, FreshVariables fresh) {
    this.terms = terms;
    this.aggregates = aggregates;
    this.fresh = fresh;
  }

  List<Consequence> choice(HeadNode.Choice node) {
    for (ConditionalLiteral literal : node.elements()) {
      for (Element element : aggregates.counting(literal)) {
        add(element, List.of());
      }
    }
    return consequences(node, AggregateFunction.COUNT, node.left(), node.right());
  }

  List<Consequence> aggregate(HeadNode.Aggregate node) {
    for (HeadNode.Element element : node.elements()) {
      List<Element> counted = aggregates.counting(element.literal());
      for (List<Term> tuple : terms.tuples(element.tuple())) {
        List<Literal> premises = terms.intervals(tuple);
        List<Term> values = Terms.change(tuple, term -> defined(term, element.range(), premises));
        List<Literal> weighted = hasWeight(values, node.function(), element.range());
        for (Element literal : counted) {
          add(new Element(values, Literals.concat(premises, literal.condition())), weighted);
        }
      }
    }
    return consequences(node, node.function(), node.left(), node.right());
  }

  /** As in gringo, a tuple that the function ignores gives no choice either. */
  private List<Literal> hasWeight(List<Term> tuple, AggregateFunction function, Range range) {
    if (tuple.isEmpty()) {
      return List.of(Literals.truth(function == AggregateFunction.COUNT, range));
    }
    boolean sums = function == AggregateFunction.SUM || function == AggregateFunction.SUM_PLUS;
    if (!sums || tuple.get(0) instanceof Term.Numeral) {
      return List.of();
    }
    Term integer = new Term.Binary(Operator.OR, tuple.get(0), new Term.Numeral(0), range);
    return List.of(Literals.equation(fresh.next(range), integer, range));
  }

  /** Adds an element, and if its last literal is an atom, the choice of that atom. */
  private void add(Element element, List<Literal> onlyForChoice) {
    Pools.add(elements, element);
    List<Literal> condition = element.condition();
    int last = condition.size() - 1;
    if (condition.get(last) instanceof Literal.Symbolic chosen && chosen.sign() == Sign.POSITIVE) {
      candidates.add(
          new Head.Candidate(
              chosen.atom(), Literals.concat(condition.subList(0, last), onlyForChoice)));
    }
  }

  private List<Consequence> consequences(
      HeadNode node, AggregateFunction function, @Nullable Guard left, @Nullable Guard right) {
    boolean countsLiterals = node instanceof HeadNode.Choice;
    List<Consequence> consequences = new ArrayList<>();
    for (List<Literal.Aggregate.Guard> written : aggregates.guards(left, right)) {
      List<Literal> premises = new ArrayList<>();
      List<Literal.Aggregate.Guard> guards = new ArrayList<>();
      for (Literal.Aggregate.Guard guard : written) {
        premises.addAll(terms.intervals(List.of(guard.term())));
        Term bound = defined(guard.term(), node.range(), premises);
        guards.add(new Literal.Aggregate.Guard(guard.order(), bound));
      }
      if (!candidates.isEmpty()) {
        consequences.add(new Consequence(new Head.Choice(candidates), premises, false));
      }
      // With no guard the constraint never applies, but what the choice lacks must be safe too.
      if (!guards.isEmpty() || !countsLiterals || candidates.size() < elements.size()) {
        Literal violated =
            new Literal.Aggregate(
                Sign.NOT,
                AggregateTranslator.function(function),
                elements,
                guards,
                countsLiterals,
                node.range());
        List<Literal> body = Literals.concat(premises, List.of(violated));
        consequences.add(new Consequence(Heads.NONE, body, !candidates.isEmpty()));
      }
    }
    return consequences;
  }

  /** Moves arithmetic into premises, so that where it is undefined the choice goes as well. */
  private Term defined(Term term, Range range, List<Literal> premises) {
    return Terms.withoutArithmetic(term, fresh, range, premises);
  }
}
