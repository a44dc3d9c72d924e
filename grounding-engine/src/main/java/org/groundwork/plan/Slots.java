package org.groundwork.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.core.Term;
import org.groundwork.store.Terms;

/** Numbers the variables, constants and intermediate results of a rule, and lowers its terms. */
final class Slots {
  private final Terms terms;
  private final IntArrayList initial = new IntArrayList();
  private final BitSet constants = new BitSet();
  private final Map<Integer, Integer> byConstant = new HashMap<>();
  private Map<String, Integer> byName = new HashMap<>();

  /** The slots of all the variables that have been asked for since it was last cleared. */
  final BitSet mentioned = new BitSet();

  Slots(Terms terms) {
    this.terms = terms;
  }

  int[] initial() {
    return initial.toIntArray();
  }

  BitSet constants() {
    return constants;
  }

  int value(int constant) {
    return initial.getInt(constant);
  }

  int fresh() {
    initial.add(0);
    return initial.size() - 1;
  }

  /** Opens a scope for local variables. Returns what {@link #leave} needs to close it. */
  Map<String, Integer> enter() {
    Map<String, Integer> outer = byName;
    byName = new HashMap<>(outer);
    return outer;
  }

  void leave(Map<String, Integer> outer) {
    byName = outer;
  }

  /** The slots of the variables that are in scope. */
  BitSet variables() {
    BitSet slots = new BitSet();
    for (int slot : byName.values()) {
      slots.set(slot);
    }
    return slots;
  }

  int[] of(List<Term> list, List<Goal> goals) {
    int[] slots = new int[list.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = of(list.get(i), goals);
    }
    return slots;
  }

  /** The slot of a term. The goals that compute it are added to the list. */
  int of(Term term, List<Goal> goals) {
    if (term instanceof Term.Variable variable) {
      return slotOf(variable);
    }
    int value = terms.of(term);
    if (value != Terms.NONE) {
      return constant(value);
    }
    int slot = fresh();
    equate(slot, term, goals);
    return slot;
  }

  private int slotOf(Term.Variable variable) {
    Integer slot = byName.get(variable.name());
    if (slot == null) {
      slot = fresh();
      byName.put(variable.name(), slot);
    }
    mentioned.set(slot);
    return slot;
  }

  private int constant(int value) {
    Integer slot = byConstant.get(value);
    if (slot == null) {
      slot = fresh();
      initial.set(slot.intValue(), value);
      constants.set(slot);
      byConstant.put(value, slot);
    }
    return slot;
  }

  /** Adds the goals which say that a slot holds a term. */
  void equate(int slot, Term term, List<Goal> goals) {
    if (term instanceof Term.Unary unary) {
      int[] slots = {slot, of(unary.operand(), goals)};
      boolean[] solvable = {unary.operator() == Operator.NEGATE};
      goals.add(new Goal.Arithmetic(slots, unary.operator(), solvable, unary.range()));
    } else if (term instanceof Term.Binary binary) {
      int left = of(binary.left(), goals);
      int right = of(binary.right(), goals);
      Operator operator = binary.operator();
      boolean[] solvable = {canUndo(operator, binary.right()), canUndo(operator, binary.left())};
      goals.add(
          new Goal.Arithmetic(new int[] {slot, left, right}, operator, solvable, binary.range()));
    } else if (term instanceof Term.Function function && terms.of(term) == Terms.NONE) {
      IntArrayList slots = new IntArrayList(of(function.arguments(), goals));
      slots.add(0, slot);
      int name = terms.constant(function.name(), function.negated());
      goals.add(new Goal.Structure(slots.toIntArray(), name));
    } else {
      goals.add(new Goal.Compare(new int[] {slot, of(term, goals)}, Order.EQUAL));
    }
  }

  private static boolean canUndo(Operator operator, Term known) {
    return operator == Operator.ADD
        || operator == Operator.SUBTRACT
        || (operator == Operator.MULTIPLY && isNonZeroFactor(known));
  }

  private static boolean isNonZeroFactor(Term term) {
    return term instanceof Term.Numeral numeral && numeral.value() != 0;
  }
}
