package org.candlebench.indicators.internal.pine.emit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.program.Type;
import org.candlebench.indicators.internal.pine.runtime.Machine;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a program's class. The JIT gives up on a method of 8,000 bytes, and inlines little into one near that, so they stay small. */
final class ClassEmitter {
    static final String OWNER = Compiled.CLASS_NAME.replace('.', '/');

    /** In nodes, of some ten bytes each. */
    private static final int LARGEST_METHOD = 120;

    final Layout layout;
    private final IdentityHashMap<Ir, Integer> sizes = new IdentityHashMap<>();
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
            return "java/lang/Object";
        }
    };
    private int methods;

    ClassEmitter(Layout layout) {
        this.layout = layout;
    }

    byte[] emit(Ir program) {
        String parent = Machine.class.getName().replace('.', '/');
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, OWNER, null, parent, null);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        new MethodEmitter(this, writer.visitMethod(Opcodes.ACC_PROTECTED, "step", "()V", null, null)).body(program);
        writeLoop();
        layout.slots()
                .forEach(slot -> writer.visitField(
                        Opcodes.ACC_PRIVATE, slot.name(), slot.type().descriptorString(), null, null));
        return writer.toByteArray();
    }

    /**
     * {@code for (bar = index + 1; bar < end; bar++) { if (!moveOn(bar)) finishMoving(); step(); if (isUnsettled()) settle(); }}. The
     * tests are apart from the work that they guard, because the JIT inlines no method that it has compiled into a large one.
     */
    private void writeLoop() {
        MethodVisitor out = writer.visitMethod(Opcodes.ACC_PUBLIC, "runTo", "(I)V", null, null);
        BiConsumer<String, String> call = (name, descriptor) -> {
            out.visitVarInsn(Opcodes.ALOAD, 0);
            if (descriptor.startsWith("(I")) {
                out.visitVarInsn(Opcodes.ILOAD, 2);
            }
            out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OWNER, name, descriptor, false);
        };
        Label next = new Label();
        Label moved = new Label();
        Label end = new Label();
        new Code(out).barIndex();
        out.visitVarInsn(Opcodes.ISTORE, 2);
        out.visitLabel(next);
        out.visitIincInsn(2, 1);
        out.visitVarInsn(Opcodes.ILOAD, 2);
        out.visitVarInsn(Opcodes.ILOAD, 1);
        out.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        call.accept("moveOn", "(I)Z");
        out.visitJumpInsn(Opcodes.IFNE, moved);
        call.accept("finishMoving", "()V");
        out.visitLabel(moved);
        call.accept("step", "()V");
        call.accept("isUnsettled", "()Z");
        out.visitJumpInsn(Opcodes.IFEQ, next);
        call.accept("settle", "()V");
        out.visitJumpInsn(Opcodes.GOTO, next);
        out.visitLabel(end);
        out.visitInsn(Opcodes.RETURN);
        out.visitMaxs(0, 0);
    }

    /** Whether a node should be a method of its own, in one that has so many nodes already. */
    boolean movesOut(Ir node, int used) {
        return used + sizeOf(node) > LARGEST_METHOD && sizeOf(node) > 8 && !jumpsOut(node);
    }

    /** Writes a node as a method, and returns its name. */
    String method(Ir node, String descriptor) {
        String name = "m" + methods++;
        new MethodEmitter(this, writer.visitMethod(Opcodes.ACC_PRIVATE, name, descriptor, null, null)).body(node);
        return name;
    }

    /** The statements in runs that each fit a method, and those in runs again while there are too many. */
    List<Ir> grouped(List<Ir> statements) {
        if (statements.stream().mapToInt(this::sizeOf).sum() <= LARGEST_METHOD) {
            return statements;
        }
        List<Ir> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < statements.size(); from = to) {
            for (int size = 0;
                    to < statements.size()
                            && (to == from
                                    || (size + sizeOf(statements.get(to)) <= LARGEST_METHOD
                                            && !jumpsOut(statements.get(to))
                                            && !jumpsOut(statements.get(from)))); ) {
                size += sizeOf(statements.get(to++));
            }
            runs.add(to == from + 1 ? statements.get(from) : new Ir.Block(Type.VOID, statements.subList(from, to)));
        }
        int fan = LARGEST_METHOD;
        return runs.size() <= fan
                ? runs
                : IntStream.range(0, (runs.size() + fan - 1) / fan)
                        .<Ir>mapToObj(i ->
                                new Ir.Block(Type.VOID, runs.subList(i * fan, Math.min(runs.size(), (i + 1) * fan))))
                        .toList();
    }

    int sizeOf(Ir node) {
        Integer size = sizes.get(node);
        if (size == null) {
            size = 1 + node.children().stream().mapToInt(this::sizeOf).sum();
            sizes.put(node, size);
        }
        return size;
    }

    private static boolean jumpsOut(Ir node) {
        return node instanceof Ir.Jump
                || (!(node instanceof Ir.Loop) && node.children().stream().anyMatch(ClassEmitter::jumpsOut));
    }
}
