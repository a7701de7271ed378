package i750.debugger.session;

import i750.host.script.ScriptStatement;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.registers.Register;
import i750.simulator.bus.Master;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notices accesses to one place during a move. It is told what is about to happen, and is then asked. */
abstract sealed class Watch permits RegisterWatch, DataWatch, MemoryWatch {
    /** An access, described. */
    record Sighting(Actor by, String text) {}

    private record Access(String what, boolean write, Actor by) {}

    final Context context;
    final boolean reads;
    final boolean writes;
    private @Nullable Access access;

    Watch(Context context, Trigger.Watch trigger) {
        this.context = context;
        this.reads = trigger.reads();
        this.writes = trigger.writes();
    }

    static Watch of(Context context, Trigger.Watch trigger) {
        if (trigger.place() instanceof Place.Register register) {
            return new RegisterWatch(context, trigger, register.name());
        }
        return trigger.place() instanceof Place.Data data
                ? new DataWatch(context, trigger, data)
                : new MemoryWatch(context, trigger, (Place.Memory) trigger.place());
    }

    /** Whether the processor has to stop before this word, wherever it stands. */
    boolean concerns(Instruction word) {
        return false;
    }

    /** Hears of a word that it {@link #concerns}, which runs next. */
    void before(Instruction word) {}

    /** Hears of the command that runs next. */
    void before(ScriptStatement statement) {}

    /** Whether it has to hear of an access. Only a device's can reach a register or data RAM. */
    boolean concerns(int address, int length, boolean write) {
        return address + length > context.board().bus.vram.length;
    }

    /** Hears of an access to the bus that is about to be made. */
    void bus(Master master, int address, int length, boolean write) {}

    /** Hears of an access to a register that is reached by number. */
    void register(Register register, boolean write, Actor by) {}

    /** Hears of a chip's write to its own memory. */
    void ownWrite(Actor by, int address, int length) {}

    /** Takes the present values as those to compare with. */
    abstract void remember();

    /** Notes a write by {@code by} if a value is no longer the remembered one. */
    abstract void compare(Actor by);

    /** The value, or the old and the new, of what was noted; empty if it has none. */
    abstract String values(boolean write);

    /** Notes an access if it is of a wanted kind and the first in this move, or the first write. */
    final boolean note(String what, boolean write, Actor by) {
        if (!(write ? writes : reads) || (access != null && (access.write() || !write))) {
            return false;
        }
        access = new Access(what, write, by);
        context.board().clock.yieldProcessor();
        return true;
    }

    /** Describes the access in the move that has ended, if there was one. A silent change is put down to {@code by}. */
    final Optional<Sighting> take(Actor by) {
        compare(by);
        Access taken = access;
        if (taken == null) {
            return Optional.empty();
        }
        access = null;
        String values = values(taken.write());
        remember();
        return Optional.of(new Sighting(
                taken.by(),
                taken.by().title()
                        + (taken.write() ? " wrote " : " read ")
                        + taken.what()
                        + (values.isEmpty() ? "" : ": " + values)));
    }

    static Actor actor(Context context, Master master) {
        return switch (master) {
            case PB -> new Actor(Actor.Kind.WORD, "word " + Numbers.word(context.board().pb.pc));
            case HOST -> Actor.HOST;
            case DISPLAY -> Actor.DISPLAY;
            default -> new Actor(Actor.Kind.BOARD, master.title() + " DMA");
        };
    }

    final Actor actor(Master master) {
        return actor(context, master);
    }

    static String show(boolean write, int bits, long before, long after) {
        return Numbers.hex(before, bits) + (write ? " -> " + Numbers.hex(after, bits) : "");
    }
}
