package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.groundwork.ground.GroundAggregate;
import org.groundwork.ground.GroundConditional;
import org.groundwork.ground.GroundTheoryAtom;
import org.groundwork.ground.IntLists;
import org.groundwork.ground.Literals;
import org.groundwork.store.Relation;
import org.groundwork.store.Terms;

/** Writes ground statements in the input language. */
final class TextLane extends Lane {
  /**
   * Aggregates, conditional literals and theory atoms are printed when they are met, and stand in a
   * body as numbers from here on. No atom has one.
   */
  private static final int PRINTED = Literals.MAX_ATOM + 1;

  private final Atoms atoms;
  private final String madeUpName;
  private final NestedPrinter nested;
  private final List<byte[]> printed = new ArrayList<>();

  /** Whether the rule at hand defines a helper atom, while a body waits for it. */
  private boolean helping;

  TextLane(OrderedOutput output, int index, Terms terms, Atoms atoms, String madeUpName) {
    super(output, index, terms);
    this.atoms = atoms;
    this.madeUpName = madeUpName;
    nested = new NestedPrinter(atoms, printer, terms.budget());
  }

  @Override
  public void rule(boolean choice, IntArrayList head, IntArrayList body) {
    out.put(choice ? "{" : "");
    for (int i = 0; i < head.size(); i++) {
      out.put(i == 0 ? "" : "; ");
      literal(head.getInt(i));
    }
    out.put(choice ? "}" : "");
    body(head.isEmpty() ? ":- " : " :- ", body, head.isEmpty());
    helping = head.size() > 0 && head.getInt(head.size() - 1) >= Literals.LOCAL;
    end(".");
  }

  @Override
  public void conditionalRule(
      boolean choice, IntArrayList head, IntLists conditions, IntArrayList body) {
    if (choice) {
      for (int i = 0; i < head.size(); i++) {
        out.put(i == 0 ? "{" : "; ");
        literal(head.getInt(i));
        nested.condition(conditions, i, out);
      }
      out.put('}');
    } else {
      disjuncts(Implications.byAtom(head, conditions, this));
    }
    body(" :- ", body, false);
    end(".");
  }

  private void disjuncts(Map<Integer, IntArrayList> conditions) {
    String separator = "";
    for (Map.Entry<Integer, IntArrayList> disjunct : conditions.entrySet()) {
      out.put(separator);
      literal(disjunct.getKey());
      for (int i = 0; i < disjunct.getValue().size(); i++) {
        out.put(i == 0 ? " : " : ", ");
        literal(disjunct.getValue().getInt(i));
      }
      separator = "; ";
    }
  }

  private void body(String neck, IntArrayList body, boolean required) {
    if (body.isEmpty()) {
      out.put(required ? neck + "#true" : "");
    }
    boolean afterCondition = false;
    for (int i = 0; i < body.size(); i++) {
      out.put(i == 0 ? neck : afterCondition ? "; " : ", ");
      int atom = Literals.atom(body.getInt(i));
      afterCondition = atom >= PRINTED && atom < Literals.LOCAL;
      literal(body.getInt(i));
    }
  }

  private void literal(int literal) {
    int atom = Literals.atom(literal);
    NestedPrinter.sign(literal, out);
    if (atom >= Literals.LOCAL) {
      out.put(madeUpName).put('(');
      hole(atom);
      out.put(')');
    } else if (atom >= PRINTED) {
      byte[] text = printed.get(atom - PRINTED);
      out.put(text, 0, text.length);
    } else {
      atoms.print(atom, printer, out);
    }
  }

  private void end(String ending) {
    out.put(ending);
    endStatement();
    if (!helping) {
      printed.clear();
    }
    helping = false;
  }

  private int remember(byte[] text) {
    printed.add(text);
    return PRINTED + printed.size() - 1;
  }

  @Override
  public void aggregate(GroundAggregate aggregate, IntArrayList body) {
    body.add(Literals.withSign(remember(nested.aggregate(aggregate)), aggregate.literal().sign()));
  }

  /** The language has a form only for an implication with at most one literal as its consequent. */
  @Override
  public void conditional(GroundConditional conditional, IntArrayList body) {
    IntLists conjunctions = conditional.conjunctions();
    for (int i = 0; i < conditional.size(); i++) {
      int condition = conditional.condition(i);
      int consequents = conditional.end(i) - condition - 1;
      boolean simple =
          consequents == 0 || (consequents == 1 && conjunctions.length(condition + 1) == 1);
      if (simple && conjunctions.length(condition) > 0) {
        int consequent = consequents == 0 ? 0 : conjunctions.get(condition + 1, 0);
        body.add(remember(nested.implication(consequent, conjunctions, condition)));
      } else {
        Implications.addTo(body, conditional, i, this);
      }
    }
  }

  @Override
  public int theoryAtom(GroundTheoryAtom atom) {
    return remember(nested.theoryAtom(atom));
  }

  @Override
  public void theoryDirective(GroundTheoryAtom atom) {
    literal(theoryAtom(atom));
    end(".");
  }

  @Override
  public void minimize(IntArrayList tuple, IntArrayList body) {
    body(":~ ", body, true);
    for (int i = 0; i < tuple.size(); i++) {
      printer.term(tuple.getInt(i), out.put(i == 0 ? ". [" : i == 1 ? "@" : ","));
    }
    end("]");
  }

  @Override
  public void show(int term, IntArrayList body) {
    printer.term(term, out.put("#show "));
    body(" : ", body, false);
    end(".");
  }

  @Override
  public void external(int atom, ExternalValue value) {
    atoms.print(atom, printer, out.put("#external "));
    end(value == ExternalValue.FALSE ? "." : ". [" + keyword(value) + "]");
  }

  @Override
  public void heuristic(int atom, Modifier modifier, int bias, int priority, IntArrayList body) {
    atoms.print(atom, printer, out.put("#heuristic "));
    body(" : ", body, false);
    end(". [" + bias + "@" + priority + "," + keyword(modifier) + "]");
  }

  private static String keyword(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void project(int atom) {
    int target = atom == 0 ? all(new IntArrayList()) : atom;
    out.put("#project ");
    literal(target);
    end(".");
  }

  @Override
  public void edge(int from, int to, IntArrayList body) {
    printer.term(from, out.put("#edge ("));
    printer.term(to, out.put(','));
    out.put(')');
    body(" : ", body, false);
    end(".");
  }

  @Override
  public void facts(Relation relation, int from, int to) {
    for (int row = from; row < to; row++) {
      if (relation.isFact(row)) {
        printer.atom(relation, row, out);
        end(".");
      }
    }
  }

  @Override
  public void symbols(Relation relation, int from, int to) {
    throw new UnsupportedOperationException("in text, whole predicates are shown");
  }
}
