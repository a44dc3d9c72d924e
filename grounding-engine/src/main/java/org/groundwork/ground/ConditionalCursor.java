package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Function;
import org.groundwork.join.Sink;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Query;
import org.groundwork.plan.Step;
import org.jspecify.annotations.Nullable;

/** Tests a conditional literal. */
final class ConditionalCursor extends NestedCursor implements Sink {
  private final GroundConditional conditional;
  private final Consequents consequents = new Consequents();
  private final boolean recursive;

  /** Only if a consequent is recursive too does the implication differ from {@code not c or a}. */
  private final boolean implies;

  /** Null unless {@link Obligations} can answer for the literal. */
  private final @Nullable Ledger ledger;

  private final long revision;
  private boolean refuted;

  ConditionalCursor(Step step, Evaluation evaluation) {
    super(step, evaluation);
    conditional = new GroundConditional(evaluation.budget());
    recursive = goal.parts().get(0).isRecursive();
    boolean recursiveConsequent = false;
    for (int part = 1; part < parts.length; part++) {
      recursiveConsequent |= goal.parts().get(part).isRecursive();
    }
    implies = recursive && recursiveConsequent;
    ledger = recursiveConsequent && consequentsOnlyGrow() ? evaluation.ledger() : null;
    revision = ledger == null ? 0 : revision(goal.parts().get(0));
  }

  /** Obligations take in no change of the condition. */
  private static long revision(Query condition) {
    long revision = 0;
    for (Goal.Match match : condition.matches()) {
      if (match.open()) {
        revision += (long) match.relation().size() + match.relation().factCount();
      }
    }
    return revision;
  }

  private boolean consequentsOnlyGrow() {
    for (Query consequent : goal.parts().subList(1, parts.length)) {
      for (Goal.Match match : consequent.matches()) {
        if (match.isOpenNegation()) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  protected boolean first(int[] values) {
    Truth truth =
        ledger != null && ledger.find(key(values, 0), revision) instanceof Obligations obligations
            ? obligations.truth(values, consequents)
            : evaluate(values);
    boolean mayGrow = recursive && evaluation.isDeriving();
    return report(mayGrow && truth == Truth.TRUE ? Truth.UNDECIDED : truth, values);
  }

  private Truth evaluate(int[] values) {
    long before = ledger == null ? 0 : rowsVisited();
    conditional.clear();
    refuted = false;
    parts[0].join.run(values, this);
    if (ledger != null && ledger.charge(key(values, 0), rowsVisited() - before)) {
      ledger.open(key(values, 0), obligations(values));
    }
    return refuted ? Truth.FALSE : conditional.size() == 0 ? Truth.TRUE : Truth.UNDECIDED;
  }

  private Obligations obligations(int[] values) {
    Part condition = parts[0];
    Obligations obligations = new Obligations(revision, condition.outputs);
    condition.join.run(
        values,
        instance -> {
          obligations.add(instance, condition.conjunction.isCertain(instance));
          return true;
        });
    return obligations;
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

  private final class Consequents implements Sink, Function<int[], Truth> {
    private int part;
    private boolean certain;

    /** Whether one of them holds. It overwrites the ground literal. */
    @Override
    public Truth apply(int[] values) {
      conditional.clear();
      if (isOneCertain(values)) {
        return Truth.TRUE;
      }
      return conditional.conjunctions().size() > 0 ? Truth.UNDECIDED : Truth.FALSE;
    }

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
