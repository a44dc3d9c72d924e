package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.join.Join;
import org.groundwork.join.Sink;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.Plan;

/** The second pass over a match: writes the ground statement that it stands for. */
public abstract class Emitter implements Sink {
  final LoweredRule rule;
  final GroundWriter writer;
  private final Conjunction conjunction;
  private final IntArrayList body = new IntArrayList();
  private boolean violated;

  Emitter(LoweredRule rule, Join join, Evaluation evaluation, GroundWriter writer) {
    this.rule = rule;
    this.writer = writer;
    conjunction = new Conjunction(join, evaluation);
  }

  /**
   * The emitter for a rule's kind of head.
   *
   * @param elements the plans of the head's elements
   * @param keepsFacts whether a rule is written even if its head is a fact
   */
  public static Emitter of(
      LoweredRule rule,
      Join join,
      List<Plan> elements,
      boolean keepsFacts,
      Evaluation evaluation,
      GroundWriter writer) {
    Head head = rule.rule().head();
    return head instanceof Head.Disjunction || head instanceof Head.Choice
        ? new RuleEmitter(rule, join, elements, keepsFacts, evaluation, writer)
        : new DirectiveEmitter(rule, join, evaluation, writer);
  }

  /** Whether it has written a constraint with an empty body, and stopped there. */
  public final boolean isViolated() {
    return violated;
  }

  /** Writes a rule with no conditions in its head. Returns whether to go on. */
  final boolean write(boolean choice, IntArrayList head, IntArrayList literals) {
    violated = literals.size() + head.size() == 0;
    writer.rule(choice, head, literals);
    return !violated;
  }

  /** The ground body of a match, in a list that the next call overwrites. */
  final IntArrayList body(int[] values) {
    conjunction.readPlain(values, body);
    conjunction.addNested(values, writer, body);
    return body;
  }
}
