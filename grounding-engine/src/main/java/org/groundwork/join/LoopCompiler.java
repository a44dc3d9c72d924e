package org.groundwork.join;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCONST_1;

import org.groundwork.plan.Goal;
import org.groundwork.plan.Jumps;
import org.groundwork.plan.Plan;
import org.groundwork.plan.Step;
import org.objectweb.asm.Label;

/**
 * Writes what the {@link Interpreter} does for one plan as nested loops. Every step calls its
 * cursor, except that scans are unrolled over their columns and small integers take a {@link
 * Shortcuts shortcut}.
 */
final class LoopCompiler {
  private static final String ON_VALUES = "([I)Z";

  private final Plan plan;
  private final Cursor[] cursors;
  private final Code code = new Code();
  private final Label exit = new Label();

  /** For each generator, where its next solution is sought. */
  private final Label[] resume;

  private final int[] cursorLocals;

  private LoopCompiler(Plan plan, Cursor[] cursors) {
    this.plan = plan;
    this.cursors = cursors;
    resume = new Label[cursors.length];
    cursorLocals = new int[cursors.length];
  }

  static Loop compile(Plan plan, Cursor[] cursors) {
    return new LoopCompiler(plan, cursors).compile();
  }

  private Loop compile() {
    for (int i = 0; i < cursors.length; i++) {
      prepare(i);
    }
    for (int i = 0; i < cursors.length; i++) {
      step(i);
    }
    code.local(ALOAD, Code.SINK);
    code.local(ALOAD, Code.VALUES);
    code.call(INVOKEINTERFACE, Sink.class, "accept", ON_VALUES);
    code.jump(IFNE, target(plan.jumps().onMatch()));
    code.mark(exit);
    return code.finish();
  }

  private Label target(int step) {
    return step == Jumps.EXIT ? exit : resume[step];
  }

  private void prepare(int index) {
    resume[index] = new Label();
    cursorLocals[index] = code.newLocal();
    code.local(ALOAD, Code.CURSORS);
    code.constant(index);
    code.op(AALOAD);
    code.cast(typeOf(index));
    code.local(ASTORE, cursorLocals[index]);
    for (int slot : plan.steps().get(index).goal().slots()) {
      if (!code.hasLocal(slot)) {
        code.fetch(slot);
      }
    }
  }

  private Class<?> typeOf(int index) {
    Cursor cursor = cursors[index];
    return cursor instanceof Scan || cursor instanceof Lookup ? cursor.getClass() : Cursor.class;
  }

  private void step(int index) {
    Step step = plan.steps().get(index);
    Label failure = target(plan.jumps().onFailure(index));
    int[] slots = step.goal().slots();
    if (cursors[index] instanceof Scan) {
      scan(index, step, failure);
    } else if (cursors[index] instanceof Lookup && (slots.length == 1 || slots.length == 2)) {
      pushCursor(index);
      for (int slot : slots) {
        code.load(slot);
      }
      code.call(INVOKEVIRTUAL, Lookup.class, "first", slots.length == 1 ? "([II)Z" : "([III)Z");
      code.jump(IFEQ, failure);
    } else {
      Label success = new Label();
      if (Shortcuts.write(step, code, success, failure)) {
        callCursor(index, step, failure);
      }
      code.mark(success);
    }
    if (step.goal() instanceof Goal.Match) {
      code.local(ALOAD, Code.MATCHES);
      code.constant(index);
      code.op(DUP2, LALOAD, LCONST_1, LADD, LASTORE);
    }
  }

  private void pushCursor(int index) {
    code.local(ALOAD, cursorLocals[index]);
    code.local(ALOAD, Code.VALUES);
  }

  private void callCursor(int index, Step step, Label failure) {
    pushCursor(index);
    code.call(INVOKEVIRTUAL, Cursor.class, "first", ON_VALUES);
    code.jump(IFEQ, failure);
    if (step.isGenerator()) {
      Label found = new Label();
      code.jump(GOTO, found);
      code.mark(resume[index]);
      pushCursor(index);
      code.call(INVOKEVIRTUAL, Cursor.class, "next", ON_VALUES);
      code.jump(IFEQ, target(plan.jumps().onExhaustion(index)));
      code.mark(found);
    }
    for (int i = 0; i < step.binds().length; i++) {
      if (step.binds()[i]) {
        code.fetch(step.goal().slots()[i]);
      }
    }
  }

  private void scan(int index, Step step, Label failure) {
    pushCursor(index);
    code.call(INVOKEVIRTUAL, Scan.class, "open", ON_VALUES);
    code.jump(IFEQ, failure);
    int position = scanField(index, "position", false);
    int end = scanField(index, "end", false);
    int data = scanField(index, "data", true);
    boolean indexed = Scan.columns(step.binds(), false).length > 0;
    int members = indexed ? scanField(index, "members", true) : -1;
    code.mark(resume[index]);
    code.local(ILOAD, position);
    code.local(ILOAD, end);
    code.jump(IF_ICMPGE, target(plan.jumps().onExhaustion(index)));
    if (indexed) {
      code.local(ALOAD, members);
      code.local(ILOAD, position);
      code.op(IALOAD);
    } else {
      code.local(ILOAD, position);
    }
    code.store(step.literalSlot());
    code.increment(position);
    for (int column : Scan.columns(step.binds(), true)) {
      code.local(ALOAD, data);
      code.load(step.literalSlot());
      code.constant(step.binds().length);
      code.op(IMUL);
      code.constant(column);
      code.op(IADD, IALOAD);
      code.store(step.goal().slots()[column]);
    }
  }

  /** Copies a field of a scan, an int or an array of them, into a new local variable. */
  private int scanField(int index, String name, boolean array) {
    int local = code.newLocal();
    code.local(ALOAD, cursorLocals[index]);
    code.field(Scan.class, name, array ? "[I" : "I");
    code.local(array ? ASTORE : ISTORE, local);
    return local;
  }
}
