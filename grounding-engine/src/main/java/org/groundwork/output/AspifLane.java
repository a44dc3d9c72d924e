package org.groundwork.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.groundwork.ground.GroundAggregate;
import org.groundwork.ground.GroundConditional;
import org.groundwork.ground.GroundTheoryAtom;
import org.groundwork.ground.IntLists;
import org.groundwork.ground.Literals;
import org.groundwork.store.Relation;
import org.groundwork.store.Terms;

/** Writes version 1 of aspif, the format that clasp and clingo read. */
final class AspifLane extends Lane {
  private static final long CONSTRAINT = Bytes.word("1 0 0 0");
  private static final long DISJUNCTION = Bytes.word("1 0");
  private static final long CHOICE = Bytes.word("1 1");

  private final boolean factsHaveAtoms;
  private final Bytes text = new Bytes(terms.budget());

  /** A literal that is always true, once one is needed. */
  private int truth;

  private boolean projectsFact;

  AspifLane(OrderedOutput output, int index, Terms terms, boolean factsHaveAtoms) {
    super(output, index, terms);
    this.factsHaveAtoms = factsHaveAtoms;
  }

  @Override
  public void rule(boolean choice, IntArrayList head, IntArrayList body) {
    int start = out.size;
    if (!plainRule(choice, head, body)) {
      out.size = start;
      simplify(body, 1);
      out.put(choice ? "1 1" : "1 0");
      literals(head);
      out.field(0);
      literals(body);
    }
    endStatement();
  }

  /** Tries the usual case: no local atom, no {@code not not} and no very long number. */
  private boolean plainRule(boolean choice, IntArrayList head, IntArrayList body) {
    out.reserve(Long.BYTES);
    if (head.size() == 0) {
      out.putWord(CONSTRAINT, 7);
    } else {
      out.putWord(choice ? CHOICE : DISJUNCTION, 3);
      if (!out.shortFields(head.elements(), head.size())) {
        return false;
      }
      out.put(' ').put('0');
    }
    return out.shortFields(body.elements(), body.size());
  }

  /** Replaces {@code not not}. This writes rules, so it comes before a statement is begun. */
  private void simplify(IntArrayList literals, int stride) {
    int[] array = literals.elements();
    for (int i = 0; i < literals.size(); i += stride) {
      if (Literals.isNegatedTwice(array[i])) {
        array[i] = connectives.single(array[i]);
      }
    }
  }

  private void literals(IntArrayList literals) {
    int[] array = literals.elements();
    if (!out.shortFields(array, literals.size())) {
      out.field(literals.size());
      for (int i = 0; i < literals.size(); i++) {
        literal(array[i]);
      }
    }
  }

  private void literal(int literal) {
    if (Math.abs(literal) < Literals.LOCAL) {
      out.field(literal);
    } else {
      out.put(' ');
      if (literal < 0) {
        out.put('-');
      }
      hole(Math.abs(literal));
    }
  }

  /** A literal for a weight constraint, over pairs of a literal and its positive weight. */
  int atLeast(int bound, IntArrayList weighted) {
    if (weighted.size() == 2 && weighted.getInt(1) >= bound) {
      return weighted.getInt(0);
    }
    simplify(weighted, 2);
    weighted.add(bound);
    int atom = connectives.recall(Connectives.AT_LEAST, weighted);
    if (atom < 0) {
      out.put("1 0 1");
      literal(-atom);
      out.field(1).field(bound).field(weighted.size() / 2);
      for (int i = 0; i + 1 < weighted.size(); i += 2) {
        literal(weighted.getInt(i));
        out.field(weighted.getInt(i + 1));
      }
      endStatement();
    }
    return Math.abs(atom);
  }

  @Override
  public void conditionalRule(
      boolean choice, IntArrayList head, IntLists conditions, IntArrayList body) {
    if (choice) {
      Implications.choice(head, conditions, body, this);
    } else {
      Implications.disjunction(head, conditions, body, this);
    }
  }

  @Override
  public void aggregate(GroundAggregate aggregate, IntArrayList body) {
    new AggregateTranslation(this, aggregate).addTo(body);
  }

  @Override
  public void conditional(GroundConditional conditional, IntArrayList body) {
    for (int i = 0; i < conditional.size(); i++) {
      Implications.addTo(body, conditional, i, this);
    }
  }

  @Override
  public int theoryAtom(GroundTheoryAtom atom) {
    return theory(atom, false);
  }

  @Override
  public void theoryDirective(GroundTheoryAtom atom) {
    theory(atom, true);
    countStatement();
  }

  private int theory(GroundTheoryAtom atom, boolean directive) {
    simplify(atom.conditions().items(), 1);
    return defer(new Chunk.Theory(nextLocal(), atom, directive));
  }

  @Override
  public void minimize(IntArrayList tuple, IntArrayList body) {
    if (body.isEmpty() && truth == 0) {
      truth = -newAtom();
    }
    int literal = body.isEmpty() ? truth : connectives.single(all(body));
    out.put('2').field(terms.value(tuple.getInt(1))).field(1);
    literal(literal);
    out.field(terms.value(tuple.getInt(0)));
    endStatement();
  }

  @Override
  public void show(int term, IntArrayList body) {
    simplify(body, 1);
    text.size = 0;
    printer.term(term, text);
    beginSymbol();
    literals(body);
    endStatement();
  }

  private void beginSymbol() {
    out.put('4').field(text.size).put(' ').put(text.array(), 0, text.size);
  }

  @Override
  public void external(int atom, ExternalValue value) {
    out.put('5').field(atom).field(value.ordinal());
    endStatement();
  }

  @Override
  public void heuristic(int atom, Modifier modifier, int bias, int priority, IntArrayList body) {
    simplify(body, 1);
    out.put('7').field(modifier.ordinal()).field(atom).field(bias).field(priority);
    literals(body);
    endStatement();
  }

  @Override
  public void project(int atom) {
    if (atom != 0) {
      out.put("3 1").field(atom);
      endStatement();
    } else if (!projectsFact) {
      projectsFact = true;
      out.put("3 0");
      endStatement();
    }
  }

  @Override
  public void edge(int from, int to, IntArrayList body) {
    simplify(body, 1);
    out.put('8');
    literal(defer(new Chunk.Node(nextLocal(), from)));
    literal(defer(new Chunk.Node(nextLocal(), to)));
    literals(body);
    endStatement();
  }

  @Override
  public void facts(Relation relation, int from, int to) {
    for (int row = from; row < to; row++) {
      if (relation.isFact(row)) {
        out.put("1 0 1").field(relation.atom(row)).put(" 0 0");
        endStatement();
      }
    }
  }

  @Override
  public void symbols(Relation relation, int from, int to) {
    for (int row = from; row < to; row++) {
      symbol(relation, row);
    }
  }

  private void symbol(Relation relation, int row) {
    text.size = 0;
    printer.atom(relation, row, text);
    beginSymbol();
    if (relation.isFact(row) && !factsHaveAtoms) {
      out.put(' ').put('0');
    } else {
      out.put(' ').put('1').field(relation.atom(row));
    }
    endStatement();
  }
}
