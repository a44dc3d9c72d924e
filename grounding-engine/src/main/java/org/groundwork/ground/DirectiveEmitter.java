package org.groundwork.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import org.groundwork.core.Head;
import org.groundwork.ground.GroundWriter.ExternalValue;
import org.groundwork.ground.GroundWriter.Modifier;
import org.groundwork.join.Join;
import org.groundwork.plan.LoweredRule;
import org.groundwork.store.Relation;
import org.groundwork.store.Rows;
import org.groundwork.store.Terms;

/** Writes the statements that are not rules over the program's atoms. */
final class DirectiveEmitter extends Emitter {
  private static final ExternalValue[] EXTERNAL_VALUES = ExternalValue.values();
  private static final Modifier[] MODIFIERS = Modifier.values();

  private final Head head;
  private final Join join;
  private final Evaluation evaluation;
  private final Terms terms;
  private final IntArrayList arguments = new IntArrayList();

  /** The constants that name the external values or the modifiers. */
  private final IntArrayList keywords = new IntArrayList();

  DirectiveEmitter(LoweredRule rule, Join join, Evaluation evaluation, GroundWriter writer) {
    super(rule, join, evaluation, writer);
    this.join = join;
    this.evaluation = evaluation;
    head = rule.rule().head();
    terms = evaluation.terms();
    for (Enum<?> keyword : head instanceof Head.External ? EXTERNAL_VALUES : MODIFIERS) {
      keywords.add(terms.constant(keyword.name().toLowerCase(Locale.ROOT), false));
    }
  }

  @Override
  public boolean accept(int[] values) {
    arguments.clear();
    for (int slot : rule.terms()) {
      arguments.add(values[slot]);
    }
    if (head instanceof Head.Minimize) {
      minimize(values);
    } else if (head instanceof Head.Show) {
      writer.show(arguments.getInt(0), body(values));
    } else if (head instanceof Head.Edge) {
      writer.edge(arguments.getInt(0), arguments.getInt(1), body(values));
    } else if (head instanceof Head.Theory theory) {
      theory(theory.directive(), values);
    } else {
      aboutAtom(values);
    }
    return true;
  }

  private void minimize(int[] values) {
    if (isNumber(0) && isNumber(1)) {
      writer.minimize(arguments, body(values));
    } else {
      ignore("tuple ignored", "The weight and the priority must be integers.");
    }
  }

  private void theory(boolean directive, int[] values) {
    GroundTheoryAtom atom = ((TheoryCursor) join.cursor(join.plan().steps().size() - 1)).atom();
    if (directive) {
      writer.theoryDirective(atom);
    } else {
      arguments.add(writer.theoryAtom(atom));
      writer.rule(false, arguments, body(values));
    }
  }

  private void aboutAtom(int[] values) {
    Relation relation = rule.atoms().get(0).relation();
    int row = relation.rows().find(values, rule.atoms().get(0).slots());
    if (row == Rows.ABSENT) {
      return;
    }
    int atom = relation.isFact(row) ? 0 : relation.atom(row);
    if (head instanceof Head.Project) {
      writer.project(atom);
    } else if (head instanceof Head.External) {
      external(atom);
    } else {
      heuristic(atom, values);
    }
  }

  private void external(int atom) {
    int value = keywords.indexOf(arguments.getInt(0));
    if (value < 0) {
      ignore("external directive ignored", "Its value must be true, false, free or release.");
    } else if (atom != 0) {
      writer.external(atom, EXTERNAL_VALUES[value]);
    }
  }

  private void heuristic(int atom, int[] values) {
    int modifier = keywords.indexOf(arguments.getInt(2));
    if (modifier < 0 || !isNumber(0) || !isNumber(1) || number(1) < 0) {
      ignore(
          "heuristic directive ignored",
          "It takes an integer, a priority from 0, and level, sign, factor, init, true or false.");
    } else if (atom != 0) {
      writer.heuristic(atom, MODIFIERS[modifier], number(0), number(1), body(values));
    }
  }

  private boolean isNumber(int argument) {
    return terms.isNumber(arguments.getInt(argument));
  }

  private int number(int argument) {
    return terms.value(arguments.getInt(argument));
  }

  private void ignore(String message, String help) {
    evaluation.notices().undefined(rule.rule().origin(), message, help);
  }
}
