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
import org.groundwork.syntax.tree.BodyNode;
import org.groundwork.syntax.tree.ConditionalLiteral;
import org.groundwork.syntax.tree.Cost;
import org.groundwork.syntax.tree.HeadNode;
import org.groundwork.syntax.tree.SignatureNode;
import org.groundwork.syntax.tree.Statement;
import org.groundwork.syntax.tree.TermNode;
import org.jspecify.annotations.Nullable;

/** Translates one statement into rules over core terms. They may be unsafe, and are not normal. */
final class StatementTranslator {
  private final Range origin;
  private final FreshVariables fresh;
  private final TermTranslator terms;
  private final AggregateTranslator aggregates;
  private final TheoryTranslator theories;
  private final BodyTranslator bodies;
  private final DisjunctionTranslator disjunctions;
  private final List<Rule> rules = new ArrayList<>();

  StatementTranslator(
      Range origin,
      TermTranslator terms,
      FreshVariables fresh,
      Theories definitions,
      Auxiliaries auxiliaries) {
    this.origin = origin;
    this.fresh = fresh;
    this.terms = terms;
    LiteralTranslator literals = new LiteralTranslator(terms);
    aggregates = new AggregateTranslator(terms, literals);
    theories = new TheoryTranslator(definitions, terms, literals);
    bodies = new BodyTranslator(terms, literals, aggregates, theories);
    disjunctions = new DisjunctionTranslator(terms, literals, bodies, fresh, auxiliaries);
  }

  /** The rules of a statement. A declaration has none. */
  List<Rule> translate(Statement statement) {
    if (statement instanceof Statement.Rule rule) {
      add(consequences(rule), bodies.bodies(rule.body()));
    } else if (statement instanceof Statement.WeakConstraint weak) {
      addHeads(costs(weak.cost(), false), weak.body());
    } else if (statement instanceof Statement.Optimize optimize) {
      for (Statement.OptimizeElement element : optimize.elements()) {
        addHeads(costs(element.cost(), optimize.maximize()), element.condition());
      }
    } else if (statement instanceof Statement.ShowTerm show) {
      addHeads(shown(show.term()), show.body());
    } else if (statement instanceof Statement.External external) {
      addHeads(externals(external), external.body());
    } else if (statement instanceof Statement.Heuristic heuristic) {
      addHeads(heuristics(heuristic), heuristic.body());
    } else if (statement instanceof Statement.Edge edge) {
      addHeads(edges(edge), edge.body());
    } else if (statement instanceof Statement.Query query) {
      addQuery(query.atom());
    } else if (statement instanceof Statement.ProjectAtom project) {
      addProjections(terms.atoms(project.atom()), project.atom().range(), project.body());
    } else if (statement instanceof Statement.ProjectSignature project) {
      SignatureNode node = project.signature();
      Atom any = fresh.mostGeneral(node.signature(), node.range());
      addProjections(List.of(any), node.range(), List.of());
    }
    return rules;
  }

  private List<Consequence> consequences(Statement.Rule rule) {
    HeadNode head = rule.head();
    if (head instanceof HeadNode.Simple simple) {
      ConditionalLiteral only = new ConditionalLiteral(simple.literal(), List.of(), head.range());
      return disjunctions.consequences(List.of(only), origin, rules);
    } else if (head instanceof HeadNode.Disjunction disjunction) {
      return disjunctions.consequences(disjunction.elements(), origin, rules);
    } else if (head instanceof HeadNode.Choice choice) {
      return new ChoiceTranslator(terms, aggregates, fresh).choice(choice);
    } else if (head instanceof HeadNode.Aggregate aggregate) {
      return new ChoiceTranslator(terms, aggregates, fresh).aggregate(aggregate);
    } else if (head instanceof HeadNode.Theory theory) {
      return withIntervals(theories.heads(theory.atom(), !rule.body().isEmpty()));
    }
    return withIntervals(List.of(Heads.NONE));
  }

  private List<Head> costs(Cost cost, boolean maximize) {
    TermNode weight = cost.weight();
    if (maximize) {
      weight = new TermNode.Unary(TermNode.UnaryOperator.NEGATE, weight, weight.range());
    }
    List<TermNode> nodes = new ArrayList<>(List.of(weight, orZero(cost.priority())));
    nodes.addAll(cost.terms());
    List<Head> heads = new ArrayList<>();
    for (List<Term> tuple : terms.tuples(nodes)) {
      heads.add(new Head.Minimize(tuple.get(0), tuple.get(1), tuple.subList(2, tuple.size())));
    }
    return heads;
  }

  private List<Head> shown(TermNode node) {
    List<Head> heads = new ArrayList<>();
    for (Term term : terms.terms(node)) {
      heads.add(new Head.Show(term));
    }
    return heads;
  }

  private List<Head> externals(Statement.External external) {
    TermNode written = external.value();
    List<Term> values =
        written == null
            ? List.of(new Term.Function("false", false, List.of()))
            : terms.terms(written);
    List<Head> heads = new ArrayList<>();
    for (Atom atom : terms.atoms(external.atom())) {
      for (Term value : values) {
        Pools.add(heads, new Head.External(atom, value));
      }
    }
    return heads;
  }

  private List<Head> heuristics(Statement.Heuristic node) {
    List<List<Term>> hints =
        terms.tuples(List.of(node.weight(), orZero(node.priority()), node.modifier()));
    List<Head> heads = new ArrayList<>();
    for (Atom atom : terms.atoms(node.atom())) {
      for (List<Term> hint : hints) {
        Pools.add(heads, new Head.Heuristic(atom, hint.get(0), hint.get(1), hint.get(2)));
      }
    }
    return heads;
  }

  private List<Head> edges(Statement.Edge edge) {
    List<Head> heads = new ArrayList<>();
    for (Statement.Arc arc : edge.arcs()) {
      for (List<Term> ends : terms.tuples(List.of(arc.from(), arc.to()))) {
        Pools.add(heads, new Head.Edge(ends.get(0), ends.get(1)));
      }
    }
    return heads;
  }

  private void addQuery(AtomNode node) {
    for (Atom atom : terms.atoms(node)) {
      List<Literal> body = List.of(Literals.positive(atom, node.range()));
      add(withIntervals(List.of(new Head.Show(Terms.of(atom)))), List.of(body));
    }
  }

  private void addProjections(List<Atom> atoms, Range range, List<BodyNode> body) {
    List<Consequence> consequences = new ArrayList<>();
    for (Atom atom : atoms) {
      List<Literal> premises = terms.intervals(atom.arguments());
      premises.add(Literals.positive(atom, range));
      consequences.add(new Consequence(new Head.Project(atom), premises, false));
    }
    add(consequences, bodies.bodies(body));
  }

  private TermNode orZero(@Nullable TermNode priority) {
    return priority == null ? new TermNode.Numeral(0, origin) : priority;
  }

  private List<Consequence> withIntervals(List<Head> heads) {
    List<Consequence> consequences = new ArrayList<>(heads.size());
    for (Head head : heads) {
      consequences.add(new Consequence(head, terms.intervals(Heads.globalTerms(head)), false));
    }
    return consequences;
  }

  private void addHeads(List<Head> heads, List<? extends BodyNode> body) {
    add(withIntervals(heads), bodies.bodies(body));
  }

  private void add(List<Consequence> consequences, List<List<Literal>> alternatives) {
    for (List<Literal> body : alternatives) {
      for (Consequence each : consequences) {
        List<Literal> whole = Literals.concat(body, each.premises());
        Pools.add(rules, new Rule(each.head(), whole, origin, each.auxiliary()));
      }
    }
  }
}
