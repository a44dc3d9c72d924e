package org.groundwork.join;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The class of a compiled {@link Loop} while its one method is written. Each slot has a local
 * variable, which is written through to the array that the cursors and the sink read.
 */
final class Code {
  static final int CURSORS = 1;
  static final int VALUES = 2;
  static final int MATCHES = 3;
  static final int SINK = 4;

  private static final String LOOP = Type.getInternalName(Loop.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor method;
  private final Map<Integer, Integer> slotLocals = new HashMap<>();
  private int locals = SINK + 1;

  Code() {
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, LOOP + "$Compiled", null, LOOP, null);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, LOOP, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    String descriptor =
        Type.getMethodDescriptor(
            Type.VOID_TYPE,
            Type.getType(Cursor[].class),
            Type.getType(int[].class),
            Type.getType(long[].class),
            Type.getType(Sink.class));
    method = writer.visitMethod(0, "run", descriptor, null, null);
  }

  /** Ends the method, and loads the class in such a way that it can be unloaded. */
  Loop finish() {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
    try {
      Class<?> type =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Loop) type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a compiled plan could not be loaded", e);
    }
  }

  int newLocal() {
    return locals++;
  }

  void op(int... opcodes) {
    for (int opcode : opcodes) {
      method.visitInsn(opcode);
    }
  }

  void local(int opcode, int local) {
    method.visitVarInsn(opcode, local);
  }

  void increment(int local) {
    method.visitIincInsn(local, 1);
  }

  void constant(int value) {
    method.visitLdcInsn(value);
  }

  void jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    method.visitLabel(label);
  }

  void cast(Class<?> type) {
    method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
  }

  void field(Class<?> owner, String name, String descriptor) {
    method.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(owner), name, descriptor);
  }

  void call(int opcode, Class<?> owner, String name, String descriptor) {
    method.visitMethodInsn(
        opcode, Type.getInternalName(owner), name, descriptor, owner.isInterface());
  }

  boolean hasLocal(int slot) {
    return slotLocals.containsKey(slot);
  }

  private int localOf(int slot) {
    Integer local = slotLocals.get(slot);
    if (local == null) {
      local = newLocal();
      slotLocals.put(slot, local);
    }
    return local;
  }

  /** Pushes a slot's value. */
  void load(int slot) {
    local(Opcodes.ILOAD, localOf(slot));
  }

  /** Pops a value into a slot. */
  void store(int slot) {
    local(Opcodes.ISTORE, localOf(slot));
    local(Opcodes.ALOAD, VALUES);
    constant(slot);
    load(slot);
    op(Opcodes.IASTORE);
  }

  /** Takes over a value that was put into the array. */
  void fetch(int slot) {
    local(Opcodes.ALOAD, VALUES);
    constant(slot);
    op(Opcodes.IALOAD);
    local(Opcodes.ISTORE, localOf(slot));
  }
}
