package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.groundwork.core.Literal;
import org.groundwork.core.TheoryAtom;
import org.groundwork.join.Sink;
import org.groundwork.plan.Step;
import org.groundwork.store.Budget;
import org.groundwork.store.Terms;

/** A theory atom, whose truth only the solver knows. */
final class TheoryCursor extends NestedCursor implements Sink {
  private final Literal.Theory literal;
  private final int operator;
  private final IntArrayList tuple = new IntArrayList();
  private GroundTheoryAtom atom;
  private int part;

  TheoryCursor(Step step, Literal.Theory literal, Evaluation evaluation) {
    super(step, evaluation);
    this.literal = literal;
    TheoryAtom.Guard guard = literal.atom().guard();
    operator = guard == null ? Terms.NONE : evaluation.terms().constant(guard.operator(), false);
    atom = emptyAtom(Terms.NONE, Terms.NONE);
  }

  private GroundTheoryAtom emptyAtom(int name, int guard) {
    Budget budget = evaluation.budget();
    return new GroundTheoryAtom(name, operator, guard, new IntLists(budget), new IntLists(budget));
  }

  @Override
  protected boolean first(int[] values) {
    if (!evaluation.isDeriving()) {
      int guard = operator == Terms.NONE ? Terms.NONE : values[goal.slots()[1]];
      atom = emptyAtom(values[goal.slots()[0]], guard);
      for (part = 0; part < parts.length; part++) {
        parts[part].join.run(values, this);
      }
    }
    return report(Truth.UNDECIDED, values);
  }

  @Override
  public boolean accept(int[] values) {
    tuple.clear();
    for (int slot : parts[part].outputs) {
      tuple.add(values[slot]);
    }
    atom.tuples().add(tuple);
    atom.conditions().add(parts[part].literals(values));
    return true;
  }

  GroundTheoryAtom atom() {
    return atom;
  }

  @Override
  void write(GroundWriter writer, IntArrayList body) {
    body.add(Literals.withSign(writer.theoryAtom(atom), literal.sign()));
  }
}
