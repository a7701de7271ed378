package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The hidden class around a region's method. Nothing but its one instance keeps it loaded. */
final class BodyClass {
    /** HotSpot never compiles a longer method. */
    private static final int LONGEST_METHOD = 8000;

    private static final int STACK = 12;
    private static final String BODY = Type.getInternalName(Body.class);
    private static final String HANDLES = "java/lang/invoke/MethodHandles";

    private final ClassWriter writer = new ClassWriter(0);
    private final MethodVisitor run;

    BodyClass() {
        writer.visit(V17, ACC_FINAL, Bytecode.CLASS, null, BODY, null);
        run = writer.visitMethod(ACC_PUBLIC, "run", "(II)J", null, null);
    }

    MethodVisitor run() {
        return run;
    }

    /** Loads the class once {@code code} is complete, or gives null if that is too long. */
    @Nullable
    Body define(Bytecode code) {
        Label end = new Label();
        run.visitLabel(end);
        if (end.getOffset() >= LONGEST_METHOD) {
            return null;
        }
        run.visitMaxs(STACK, code.slots());
        writeConstructor();
        writeConstants(code.constants);
        try {
            return (Body) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), code.constants.toArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("compiled microcode does not load", e);
        }
    }

    private void writeConstructor() {
        MethodVisitor method = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        method.visitVarInsn(ALOAD, 0);
        method.visitMethodInsn(INVOKESPECIAL, BODY, "<init>", "()V", false);
        method.visitInsn(RETURN);
        method.visitMaxs(1, 1);
    }

    /** Copies the class's data, an array, into static final fields. */
    private void writeConstants(List<Object> constants) {
        MethodVisitor method = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        method.visitMethodInsn(INVOKESTATIC, HANDLES, "lookup", "()Ljava/lang/invoke/MethodHandles$Lookup;", false);
        method.visitLdcInsn("_");
        method.visitLdcInsn(Type.getType(Object[].class));
        String classData =
                "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";
        method.visitMethodInsn(INVOKESTATIC, HANDLES, "classData", classData, false);
        method.visitTypeInsn(CHECKCAST, Type.getInternalName(Object[].class));
        for (int i = 0; i < constants.size(); i++) {
            Type type = Type.getType(constants.get(i).getClass());
            writer.visitField(ACC_STATIC | ACC_FINAL, Bytecode.fieldName(i), type.getDescriptor(), null, null);
            method.visitInsn(DUP);
            method.visitIntInsn(SIPUSH, i);
            method.visitInsn(AALOAD);
            method.visitTypeInsn(CHECKCAST, type.getInternalName());
            method.visitFieldInsn(PUTSTATIC, Bytecode.CLASS, Bytecode.fieldName(i), type.getDescriptor());
        }
        method.visitInsn(RETURN);
        method.visitMaxs(3, 0);
    }
}
