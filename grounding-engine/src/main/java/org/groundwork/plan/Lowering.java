package org.groundwork.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.groundwork.analyse.Occurrence;
import org.groundwork.analyse.StagedRule;
import org.groundwork.core.Atom;
import org.groundwork.core.Element;
import org.groundwork.core.Head;
import org.groundwork.core.Literal;
import org.groundwork.core.Sign;
import org.groundwork.core.Term;
import org.groundwork.plan.LoweredRule.Derivation;
import org.groundwork.plan.LoweredRule.HeadAtom;
import org.groundwork.plan.LoweredRule.HeadElement;
import org.groundwork.plan.LoweredRule.Variant;
import org.groundwork.plan.LoweredRule.Yield;
import org.groundwork.store.Database;
import org.groundwork.store.Relation;
import org.groundwork.store.Shape;
import org.groundwork.syntax.Signature;

/** Turns a rule into queries: the one translation from the core language to what is evaluated. */
public final class Lowering {
  /** Drops every fact from the bodies of ground rules. */
  public static final Predicate<Signature> KEEP_NONE = predicate -> false;

  private final StagedRule staged;
  private final Head head;
  private final Database database;
  private final Slots slots;
  private final LiteralLowering literals;
  private final List<Goal> body = new ArrayList<>();
  private final List<Goal> finish = new ArrayList<>();
  private final IntArrayList outputs = new IntArrayList();
  private final List<HeadAtom> atoms = new ArrayList<>();
  private final List<HeadElement> elements = new ArrayList<>();
  private final List<List<Goal>> triggers = new ArrayList<>();

  private Lowering(StagedRule staged, Database database) {
    this.staged = staged;
    this.database = database;
    head = staged.rule().head();
    slots = new Slots(database.terms());
    literals = new LiteralLowering(staged, database, slots);
  }

  /**
   * Lowers a rule.
   *
   * @param kept the predicates whose facts stay in the bodies of ground rules
   */
  public static LoweredRule lower(StagedRule rule, Database database, Predicate<Signature> kept) {
    Lowering lowering = new Lowering(rule, database);
    lowering.lowerBody(kept, false);
    return lowering.lowerHead();
  }

  /** Lowers a constraint whose positive literals match only facts. Its relations are complete. */
  public static LoweredRule lowerOverFacts(StagedRule constraint, Database database) {
    Lowering lowering = new Lowering(constraint, database);
    lowering.lowerBody(KEEP_NONE, true);
    return lowering.lowerHead();
  }

  private void lowerBody(Predicate<Signature> kept, boolean factsOnly) {
    List<Literal> nested = new ArrayList<>();
    List<int[]> outer = new ArrayList<>();
    for (Literal literal : staged.rule().body()) {
      if (literal instanceof Literal.Symbolic symbolic && symbolic.sign() == Sign.POSITIVE) {
        Signature predicate = symbolic.atom().predicate();
        Shape shape = new Shape();
        if (factsOnly && !database.relation(predicate).hasOnlyFacts()) {
          shape.requireFacts();
        }
        body.add(literals.match(symbolic, shape, kept.test(predicate), body));
      } else if (LiteralLowering.isPlain(literal)) {
        literals.plain(literal, body);
      } else {
        nested.add(literal);
        outer.add(slots.of(LiteralLowering.outerTerms(literal), body));
      }
    }
    for (int i = 0; i < nested.size(); i++) {
      body.add(literals.nested(nested.get(i), outer.get(i)));
      addTriggers(nested.get(i));
    }
  }

  private void addTriggers(Literal nested) {
    if (nested instanceof Literal.Aggregate aggregate && aggregate.sign() == Sign.POSITIVE) {
      for (Element element : aggregate.elements()) {
        addTriggers(element.condition(), element.condition());
      }
    } else if (nested instanceof Literal.Conditional conditional) {
      for (List<Literal> consequent : conditional.consequents()) {
        List<Literal> context = new ArrayList<>(conditional.condition());
        context.addAll(consequent);
        addTriggers(consequent, context);
      }
    }
  }

  private void addTriggers(List<Literal> candidates, List<Literal> context) {
    for (Literal literal : candidates) {
      if (literal instanceof Literal.Symbolic symbolic
          && symbolic.sign() == Sign.POSITIVE
          && staged.isOpen(symbolic)) {
        triggers.add(literals.trigger(symbolic, context));
      }
    }
  }

  private LoweredRule lowerHead() {
    List<Head.Candidate> candidates = Occurrence.candidates(head);
    for (Head.Candidate candidate : candidates) {
      // An undefined operation drops only its own atom from a choice.
      boolean apart =
          head instanceof Head.Choice
              && candidates.size() > 1
              && computes(candidate.atom().arguments());
      if (apart || !candidate.condition().isEmpty()) {
        addElement(candidate);
      } else {
        addAtom(candidate.atom());
      }
    }
    List<Derivation> derivations = derivations();
    int[] terms = slots.of(directiveTerms(), finish);
    outputs.addElements(outputs.size(), terms);
    Goal.Nested theory = null;
    if (head instanceof Head.Theory stated) {
      Literal literal = new Literal.Theory(Sign.POSITIVE, stated.atom(), staged.rule().origin());
      theory = literals.nested(literal, slots.of(LiteralLowering.outerTerms(literal), finish));
      finish.add(theory);
    }
    return new LoweredRule(
        staged.rule(),
        slots.initial(),
        slots.constants(),
        new Query(body, finish, outputs.toIntArray()),
        atoms,
        elements,
        terms,
        theory,
        derivations,
        database.budget());
  }

  private static boolean computes(List<Term> terms) {
    for (Term term : terms) {
      if (term instanceof Term.Unary
          || term instanceof Term.Binary
          || (term instanceof Term.Function function && computes(function.arguments()))) {
        return true;
      }
    }
    return false;
  }

  private void addAtom(Atom atom) {
    int[] arguments = slots.of(atom.arguments(), finish);
    outputs.addElements(outputs.size(), arguments);
    atoms.add(
        new HeadAtom(
            new Head.Candidate(atom, List.of()), database.relation(atom.predicate()), arguments));
  }

  private void addElement(Head.Candidate candidate) {
    BitSet globals = slots.variables();
    slots.mentioned.clear();
    Query query = literals.element(candidate.atom().arguments(), candidate.condition());
    globals.and(slots.mentioned);
    for (int slot = globals.nextSetBit(0); slot >= 0; slot = globals.nextSetBit(slot + 1)) {
      outputs.add(slot);
    }
    Relation relation = database.relation(candidate.atom().predicate());
    elements.add(new HeadElement(new HeadAtom(candidate, relation, query.outputs()), query));
  }

  private List<Term> directiveTerms() {
    if (head instanceof Head.External external) {
      return List.of(external.value());
    } else if (head instanceof Head.Minimize minimize) {
      List<Term> terms = new ArrayList<>(List.of(minimize.weight(), minimize.priority()));
      terms.addAll(minimize.terms());
      return terms;
    } else if (head instanceof Head.Show show) {
      return List.of(show.term());
    } else if (head instanceof Head.Heuristic heuristic) {
      addAtom(heuristic.atom());
      return List.of(heuristic.bias(), heuristic.priority(), heuristic.modifier());
    } else if (head instanceof Head.Project project) {
      addAtom(project.atom());
    } else if (head instanceof Head.Edge edge) {
      return List.of(edge.from(), edge.to());
    }
    return List.of();
  }

  /** A conditional head atom is derived by one flat join, which can be split like any other. */
  private List<Derivation> derivations() {
    List<Derivation> derivations = new ArrayList<>();
    if (!atoms.isEmpty()) {
      Query query = new Query(body, List.copyOf(finish), outputs.toIntArray());
      derivations.add(new Derivation(query, atoms, yieldOfAtoms(), variants(query)));
    }
    for (HeadElement element : elements) {
      List<Goal> goals = new ArrayList<>(body);
      goals.addAll(element.condition().goals());
      Query query = new Query(goals, element.condition().finish(), element.atom().slots());
      derivations.add(
          new Derivation(query, List.of(element.atom()), Yield.CHOICE, variants(query)));
    }
    return derivations;
  }

  private Yield yieldOfAtoms() {
    if (head instanceof Head.Disjunction) {
      return atoms.size() + elements.size() == 1 ? Yield.CONSEQUENCE : Yield.DISJUNCTION;
    }
    return head instanceof Head.Domain ? Yield.FACT : Yield.CHOICE;
  }

  private List<Variant> variants(Query query) {
    List<Variant> variants = new ArrayList<>();
    for (Goal goal : query.goals()) {
      if (goal instanceof Goal.Match match && match.isRecursive()) {
        variants.add(new Variant(query, match));
      }
    }
    for (List<Goal> trigger : triggers) {
      Query triggered = new Query(trigger, query.goals(), query.finish(), query.outputs());
      variants.add(new Variant(triggered, (Goal.Match) trigger.get(0)));
    }
    return variants;
  }
}
