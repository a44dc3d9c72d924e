package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.groundwork.core.Head;
import org.groundwork.join.Join;
import org.groundwork.join.Sink;
import org.groundwork.plan.LoweredRule;
import org.groundwork.plan.LoweredRule.HeadAtom;
import org.groundwork.plan.Plan;
import org.groundwork.store.Relation;
import org.groundwork.store.Rows;

/** Writes constraints and normal, disjunctive and choice rules. */
final class RuleEmitter extends Emitter {
  private final boolean choice;
  private final boolean keepsFacts;
  private final HeadAtom[] atoms;
  private final HeadElement[] elements;
  private final IntArrayList head = new IntArrayList();
  private final IntLists conditions;
  private final IntArrayList none = new IntArrayList(0);

  /** The conditions of disjuncts that are facts. The rule matters only where they all fail. */
  private final IntLists excuses;

  private boolean satisfied;
  private boolean conditional;

  RuleEmitter(
      LoweredRule rule,
      Join join,
      List<Plan> plans,
      boolean keepsFacts,
      Evaluation evaluation,
      GroundWriter writer) {
    super(rule, join, evaluation, writer);
    this.keepsFacts = keepsFacts;
    conditions = new IntLists(evaluation.budget());
    excuses = new IntLists(evaluation.budget());
    choice = rule.rule().head() instanceof Head.Choice;
    atoms = rule.atoms().toArray(new HeadAtom[0]);
    elements = new HeadElement[plans.size()];
    for (int i = 0; i < elements.length; i++) {
      HeadAtom atom = rule.elements().get(i).atom();
      elements[i] = new HeadElement(atom, new Part(plans.get(i), atom.slots(), evaluation));
    }
  }

  @Override
  public boolean accept(int[] values) {
    head.clear();
    for (HeadAtom atom : atoms) {
      int number = number(atom, values);
      if (number != 0) {
        head.add(number);
      } else if (!choice) {
        return true;
      }
    }
    if (elements.length > 0) {
      return acceptWithElements(values);
    }
    return (choice && head.isEmpty()) || write(choice, head, body(values));
  }

  /** 0 for a fact. An atom is missing only from a disjunction that a fact satisfies. */
  private int number(HeadAtom atom, int[] values) {
    Relation relation = atom.relation();
    int row = relation.rows().find(values, atom.slots());
    return row == Rows.ABSENT || (relation.isFact(row) && !keepsFacts) ? 0 : relation.atom(row);
  }

  private boolean acceptWithElements(int[] values) {
    conditions.truncate(0);
    excuses.truncate(0);
    satisfied = false;
    conditional = false;
    for (int i = 0; i < head.size(); i++) {
      conditions.add(none);
    }
    for (int i = 0; i < elements.length && !satisfied; i++) {
      elements[i].part.join.run(values, elements[i]);
    }
    if (satisfied || (choice && head.isEmpty())) {
      return true;
    }
    IntArrayList body = body(values);
    for (int i = 0; i < excuses.size(); i++) {
      body.add(Literals.not(writer.all(excuses.copy(i, new IntArrayList()))));
    }
    if (conditional) {
      writer.conditionalRule(choice, head, conditions, body);
      return true;
    }
    return write(choice, head, body);
  }

  private final class HeadElement implements Sink {
    final HeadAtom atom;
    final Part part;

    HeadElement(HeadAtom atom, Part part) {
      this.atom = atom;
      this.part = part;
    }

    @Override
    public boolean accept(int[] values) {
      int number = number(atom, values);
      IntArrayList condition = part.literals(values);
      if (number != 0) {
        head.add(number);
        conditions.add(condition);
        conditional |= !condition.isEmpty();
      } else if (!choice) {
        excuses.add(condition);
        satisfied = condition.isEmpty();
      }
      return !satisfied;
    }
  }
}
