package i750.simulator.compiler;

import i750.isa.Operand;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** What the writers of one region share: the method, the processor's registers as variables, and the word in hand. */
final class Frame {
    final Code code = new Code();
    final Machine machine;
    final Profile profile;

    /** The bytes moved on the bus, apart from {@link #owedBytes}, each counted as {@link Machine#WRITTEN} or 1. */
    final Local moved = Local.temporary(long.class);

    /** Bytes moved on the way to this place in the method, which have yet to be added to {@link #moved}. */
    int owedBytes;

    /** The address of the word in hand, and where to go, before it has had any effect, to leave it to the interpreter. */
    int address;

    Label refusal = new Label();

    private final Local[] registers;

    Frame(Machine machine, Profile profile) {
        this.machine = machine;
        this.profile = profile;
        registers = new Local[machine.pb.registers.length];
        for (int i = 0; i < registers.length; i++) {
            registers[i] = Local.element(machine.pb.registers, i);
        }
    }

    Local register(Operand held) {
        return registers[held.index()];
    }

    /** Adds the count on the stack to {@link #moved}. */
    void countMoved() {
        code.op(Opcodes.I2L).op(Opcodes.LADD, moved).store(moved);
    }

    /** Pushes the 32-bit address that two registers hold. */
    Code pair(Operand high, Operand low) {
        return code.load(register(high)).op(Opcodes.ISHL, 16).op(Opcodes.IOR, register(low));
    }

    /** What this word takes {@code control} to be, or {@link Profile#VARIES}. */
    int setting(Control control) {
        return profile.setting(address, control);
    }

    /** Refuses the word unless {@code control} is what it is taken to be. */
    void guardSetting(Control control) {
        if (setting(control) != Profile.VARIES) {
            code.load(register(control.register)).and(control.bits).push(setting(control));
            code.jump(Opcodes.IF_ICMPNE, refusal);
        }
    }

    /** Pushes {@code control}, as a constant if it can. */
    Code control(Control control) {
        return setting(control) == Profile.VARIES ? code.load(register(control.register)) : code.push(setting(control));
    }

    /** Refuses the word if a watcher wants to see the bytes at the address in {@code at}. */
    void guardWatch(Local at, int length, boolean write) {
        if (machine.bus.watcher != null) {
            code.object(machine).load(at).push(length).push(write ? 1 : 0).call(Machine.class, "isWatched");
            code.jump(Opcodes.IFNE, refusal);
        }
    }
}
