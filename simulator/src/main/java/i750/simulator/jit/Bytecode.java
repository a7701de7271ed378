package i750.simulator.jit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the instructions of {@link Body#run}, in stack order.
 *
 * <p>A method is written twice. The first pass goes nowhere and finds the variables; the second can then start by
 * giving each a value. Every label has an empty stack and those same variables, so no frames have to be computed.
 */
final class Bytecode {
    static final String CLASS = "i750/simulator/jit/Compiled";

    /** A variable stays at home if the heaviest word that uses it is this many times lighter than the region's. */
    private static final int SELDOM = 12;

    final Local entry = Local.temporary();
    final Local budget = Local.temporary();

    /** The objects that the method refers to. Each is a static final field, and so a constant to HotSpot. */
    final List<Object> constants = new ArrayList<>();

    /** How often the code now being written has run. */
    long weight;

    private final IdentityHashMap<Object, String> fields = new IdentityHashMap<>();
    private final Map<Class<?>, Method[]> methods = new HashMap<>();
    private final List<Local> locals = new ArrayList<>();
    private final Local scratch = Local.temporary();
    private MethodVisitor out = new MethodVisitor(Opcodes.ASM9) {};
    private int slots = 3;
    private @Nullable Map<Local, Local> trial;
    private int arm;

    Bytecode() {
        entry.slot = 1;
        budget.slot = 2;
    }

    /** Starts the second pass. */
    void begin(MethodVisitor method) {
        out = method;
        List<Object> frame = new ArrayList<>(List.of(CLASS, Opcodes.INTEGER, Opcodes.INTEGER));
        slot(scratch);
        long heaviest = 0;
        for (Local local : locals) {
            heaviest = Math.max(heaviest, local.weight);
        }
        for (Local local : locals) {
            boolean isLong = local.type == long.class;
            local.staysHome = local.home != null && !isLong && local.weight * SELDOM < heaviest;
            if (local.home != null && !local.staysHome) {
                fetch(local);
            } else {
                op(isLong ? Opcodes.LCONST_0 : Opcodes.ICONST_0);
            }
            access(Opcodes.ISTORE, local);
            frame.add(isLong ? Opcodes.LONG : Opcodes.INTEGER);
        }
        out.visitFrame(Opcodes.F_FULL, frame.size(), frame.toArray(), 0, new Object[0]);
    }

    /** Stores every variable that has a home and may have changed. */
    void writeBack() {
        for (Local local : locals) {
            if (local.written && local.home != null && !local.staysHome) {
                putHome(local, local);
            }
        }
    }

    private Bytecode putHome(Local local, Local value) {
        Object home = Objects.requireNonNull(local.home);
        object(home);
        return home instanceof int[]
                ? push(local.index).load(value).op(Opcodes.IASTORE)
                : load(value).field(Opcodes.PUTFIELD, home, local.field, local.type);
    }

    int slots() {
        return slots;
    }

    /** Pushes the value that is in a variable's home. */
    Bytecode fetch(Local local) {
        Object home = Objects.requireNonNull(local.home);
        object(home);
        return home instanceof int[]
                ? push(local.index).op(Opcodes.IALOAD)
                : field(Opcodes.GETFIELD, home, local.field, local.type);
    }

    /**
     * Until the next call, sends each store to a stand-in for its variable, and lists the pairs in {@code standIns}.
     * With null, stores are real again.
     */
    void tryOut(@Nullable Map<Local, Local> standIns, int arm) {
        trial = standIns;
        this.arm = arm;
    }

    Bytecode load(Local local) {
        if (trial != null && trial.containsKey(local)) {
            return access(Opcodes.ILOAD, local.standIn(arm));
        }
        return local.staysHome ? fetch(local) : access(Opcodes.ILOAD, local);
    }

    Bytecode store(Local local) {
        if (trial != null) {
            trial.put(local, local.standIn(arm));
            return access(Opcodes.ISTORE, local.standIn(arm));
        }
        local.written = true;
        return local.staysHome ? store(scratch).putHome(local, scratch) : access(Opcodes.ISTORE, local);
    }

    Bytecode increment(Local local, int amount) {
        if (local.staysHome) {
            load(local).op(Opcodes.IADD, amount).store(local);
        } else {
            local.written = true;
            out.visitIincInsn(slot(local), amount);
        }
        return this;
    }

    Bytecode push(int value) {
        if (value >= -1 && value <= 5) {
            out.visitInsn(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
        return this;
    }

    Bytecode add(Local sum, long amount) {
        if (amount != 0) {
            out.visitLdcInsn(amount);
            op(Opcodes.LADD, sum).store(sum);
        }
        return this;
    }

    Bytecode object(Object constant) {
        String field = fields.get(constant);
        if (field == null) {
            field = fieldName(constants.size());
            fields.put(constant, field);
            constants.add(constant);
        }
        out.visitFieldInsn(Opcodes.GETSTATIC, CLASS, field, Type.getDescriptor(constant.getClass()));
        return this;
    }

    static String fieldName(int constant) {
        return "c".concat(Integer.toString(constant));
    }

    Bytecode op(int opcode) {
        out.visitInsn(opcode);
        return this;
    }

    /** An operation whose second operand is a constant. */
    Bytecode op(int opcode, int operand) {
        return push(operand).op(opcode);
    }

    /** An operation whose second operand is a variable. */
    Bytecode op(int opcode, Local operand) {
        return load(operand).op(opcode);
    }

    Bytecode and(int mask) {
        return mask == 0xFFFF ? op(Opcodes.I2C) : op(Opcodes.IAND, mask);
    }

    Bytecode field(int opcode, Object owner, String name, Class<?> type) {
        out.visitFieldInsn(opcode, name(owner.getClass()), name, Type.getDescriptor(type));
        return this;
    }

    /** Calls the only method of that name. */
    Bytecode call(Class<?> owner, String name) {
        if (!methods.containsKey(owner)) {
            methods.put(owner, owner.getDeclaredMethods());
        }
        for (Method method : methods.get(owner)) {
            if (method.getName().equals(name)) {
                int opcode = Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
                out.visitMethodInsn(opcode, name(owner), name, Type.getMethodDescriptor(method), false);
                return this;
            }
        }
        throw new IllegalArgumentException(owner + " has no method " + name);
    }

    Bytecode jump(int opcode, Label target) {
        out.visitJumpInsn(opcode, target);
        return this;
    }

    /** Jumps by the value on the stack. {@code keys} rise. */
    void select(int[] keys, Label[] targets, Label otherwise) {
        out.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    Bytecode place(Label label) {
        out.visitLabel(label);
        out.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        return this;
    }

    private Bytecode access(int opcode, Local local) {
        out.visitVarInsn(Type.getType(local.type).getOpcode(opcode), slot(local));
        return this;
    }

    private int slot(Local local) {
        if (!local.isUsed()) {
            local.slot = slots;
            slots += local.type == long.class ? 2 : 1;
            locals.add(local);
        }
        local.weight = Math.max(local.weight, weight);
        return local.slot;
    }

    private static String name(Class<?> type) {
        return Type.getInternalName(type);
    }
}
