package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.groundwork.join.Join;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Split;

/** A condition inside a rule: its join, and how a match of it reads. */
final class Part {
  final Join join;
  final Conjunction conjunction;
  final int[] outputs;
  private final IntArrayList literals = new IntArrayList();

  Part(Plan plan, int[] outputs, Evaluation evaluation) {
    this(plan, Split.WHOLE, outputs, evaluation);
  }

  Part(Plan plan, Split split, int[] outputs, Evaluation evaluation) {
    this.outputs = outputs;
    join = new Join(plan, split, evaluation);
    conjunction = new Conjunction(join, evaluation);
  }

  /** The undecided literals of a match, in a list that the next call overwrites. */
  IntArrayList literals(int[] values) {
    conjunction.readPlain(values, literals);
    return literals;
  }
}
