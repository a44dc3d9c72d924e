package org.groundwork.join;

import org.groundwork.core.Operator;
import org.groundwork.core.Order;
import org.groundwork.plan.Goal;
import org.groundwork.plan.Step;
import org.groundwork.store.Terms;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Machine arithmetic and comparison for integers so small that they stand for themselves and cannot
 * overflow. Anything else falls through to the step's cursor.
 */
final class Shortcuts {
  private static final int SUMMAND_BITS = 29;
  private static final int FACTOR_BITS = 14;

  private Shortcuts() {}

  /** Writes a step's shortcut, if it has one. Returns whether its cursor is needed too. */
  static boolean write(Step step, Code code, Label success, Label failure) {
    int[] slots = step.goal().slots();
    if (step.goal() instanceof Goal.Compare compare && slots.length == 2) {
      if (step.bindsAny()) {
        code.load(slots[step.binds()[0] ? 1 : 0]);
        code.store(slots[step.binds()[0] ? 0 : 1]);
        return false;
      }
      return compare(compare, code, success, failure);
    } else if (step.goal() instanceof Goal.Arithmetic arithmetic) {
      arithmetic(arithmetic, step.binds(), code, success, failure);
    }
    return true;
  }

  private static boolean compare(Goal.Compare goal, Code code, Label success, Label failure) {
    boolean ordered = goal.order() != Order.EQUAL && goal.order() != Order.NOT_EQUAL;
    Label general = new Label();
    for (int i = 0; ordered && i < 2; i++) {
      code.load(goal.slots()[i]);
      code.constant(Terms.INTERNED);
      code.jump(Opcodes.IF_ICMPGE, general);
    }
    code.load(goal.slots()[0]);
    code.load(goal.slots()[1]);
    code.jump(branchIf(goal.order().negated()), failure);
    code.jump(Opcodes.GOTO, success);
    code.mark(general);
    return ordered;
  }

  private static int branchIf(Order order) {
    return switch (order) {
      case LESS -> Opcodes.IF_ICMPLT;
      case LESS_OR_EQUAL -> Opcodes.IF_ICMPLE;
      case EQUAL -> Opcodes.IF_ICMPEQ;
      case NOT_EQUAL -> Opcodes.IF_ICMPNE;
      case GREATER_OR_EQUAL -> Opcodes.IF_ICMPGE;
      case GREATER -> Opcodes.IF_ICMPGT;
    };
  }

  private static void arithmetic(
      Goal.Arithmetic goal, boolean[] binds, Code code, Label success, Label failure) {
    int[] slots = goal.slots();
    int target = binds[1] ? 1 : binds.length > 2 && binds[2] ? 2 : 0;
    Operator operator = goal.operator();
    boolean sum = operator == Operator.ADD || operator == Operator.SUBTRACT;
    boolean direct = operator == Operator.MULTIPLY || operator == Operator.ABSOLUTE;
    if (!sum && !(direct && target == 0)) {
      return;
    }
    Label general = new Label();
    for (int i = 0; i < slots.length; i++) {
      if (i != target) {
        unlessSmall(slots[i], operator == Operator.MULTIPLY ? FACTOR_BITS : SUMMAND_BITS, code);
        code.jump(Opcodes.IFNE, general);
      }
    }
    evaluate(operator, slots, target, code);
    if (binds[target]) {
      code.store(slots[target]);
    } else {
      code.load(slots[target]);
      code.jump(Opcodes.IF_ICMPNE, failure);
    }
    code.jump(Opcodes.GOTO, success);
    code.mark(general);
  }

  /** Pushes zero if the slot lies from -2^bits up to 2^bits. */
  private static void unlessSmall(int slot, int bits, Code code) {
    code.load(slot);
    code.constant(1 << bits);
    code.op(Opcodes.IADD);
    code.constant(bits + 1);
    code.op(Opcodes.IUSHR);
  }

  /** Pushes the value that {@code slots[target]} must have for the equation to hold. */
  private static void evaluate(Operator operator, int[] slots, int target, Code code) {
    boolean subtracts = operator == Operator.SUBTRACT;
    if (operator == Operator.ABSOLUTE) {
      code.load(slots[1]);
      code.call(Opcodes.INVOKESTATIC, Math.class, "abs", "(I)I");
    } else if (target == 0) {
      int opcode = operator == Operator.MULTIPLY ? Opcodes.IMUL : Opcodes.IADD;
      combine(slots[1], slots[2], subtracts ? Opcodes.ISUB : opcode, code);
    } else if (target == 1) {
      combine(slots[0], slots[2], subtracts ? Opcodes.IADD : Opcodes.ISUB, code);
    } else {
      combine(slots[subtracts ? 1 : 0], slots[subtracts ? 0 : 1], Opcodes.ISUB, code);
    }
  }

  private static void combine(int left, int right, int opcode, Code code) {
    code.load(left);
    code.load(right);
    code.op(opcode);
  }
}
