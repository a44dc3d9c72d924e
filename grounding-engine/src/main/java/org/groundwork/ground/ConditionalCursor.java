package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.groundwork.join.Sink;
import org.groundwork.plan.Step;

/** Tests a conditional literal. */
final class ConditionalCursor extends NestedCursor implements Sink {
  private final GroundConditional conditional;
  private final Consequents consequents = new Consequents();
  private final boolean recursive;

  /** Only if a consequent is recursive too does the implication differ from {@code not c or a}. */
  private final boolean implies;

  private boolean refuted;

  ConditionalCursor(Step step, Evaluation evaluation) {
    super(step, evaluation);
    conditional = new GroundConditional(evaluation.budget());
    recursive = isRecursive(0);
    boolean recursiveConsequent = false;
    for (int part = 1; part < parts.length; part++) {
      recursiveConsequent |= isRecursive(part);
    }
    implies = recursive && recursiveConsequent;
  }

  @Override
  protected boolean first(int[] values) {
    conditional.clear();
    refuted = false;
    parts[0].join.run(values, this);
    boolean certain = conditional.size() == 0 && !(recursive && evaluation.isDeriving());
    return report(refuted ? Truth.FALSE : certain ? Truth.TRUE : Truth.UNDECIDED, values);
  }

  /** Takes an instance of the condition. */
  @Override
  public boolean accept(int[] values) {
    IntLists conjunctions = conditional.conjunctions();
    int start = conjunctions.size();
    conjunctions.add(parts[0].literals(values));
    if (consequents.isOneCertain(values)) {
      conjunctions.truncate(start);
      return true;
    }
    if (implies) {
      parts[0].conjunction.addRecursive(values, conditional.recursive());
    }
    conditional.close();
    refuted = conjunctions.size() == start + 1 && conjunctions.length(start) == 0;
    return !refuted;
  }

  @Override
  void write(GroundWriter writer, IntArrayList body) {
    writer.conditional(conditional, body);
  }

  private final class Consequents implements Sink {
    private int part;
    private boolean certain;

    /** Adds the consequents that may hold, unless one holds for certain. */
    boolean isOneCertain(int[] values) {
      certain = false;
      for (part = 1; part < parts.length && !certain; part++) {
        parts[part].join.run(values, this);
      }
      return certain;
    }

    @Override
    public boolean accept(int[] values) {
      IntArrayList literals = parts[part].literals(values);
      conditional.conjunctions().add(literals);
      certain = literals.isEmpty();
      return !certain;
    }
  }
}
