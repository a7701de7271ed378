package i750.packer.trace;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.isa.effects.StreamUnit;
import i750.packer.flow.Places;
import i750.packer.model.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which accesses to units and data RAM must keep their order, because one could see the other. */
public final class Ordering {
    private final Block block;
    private List<Block.Apart> promises;

    Ordering(Block block) {
        this.block = block;
        promises = block.apart();
    }

    /** Goes on as if the block also promised {@code more}. */
    public void suppose(List<Block.Apart> more) {
        promises = new ArrayList<>(block.apart());
        promises.addAll(more);
    }

    /** Whether the task accesses a unit or data RAM. */
    public static boolean isAccess(Task task) {
        return task.kind == Task.Kind.READ
                || (task.kind == Task.Kind.WRITE && !task.isJump())
                || task.usesDataRam()
                || task.operation == AluOp.PROFILE;
    }

    /** Of two {@linkplain #isAccess accesses}. */
    public boolean keepsOrder(Task one, Task other) {
        if (one.usesDataRam() && other.usesDataRam()) {
            return inDataRam(one, other);
        }
        if (one.usesDataRam() || other.usesDataRam()) {
            // A volatile word may tell the host that something has been written, or that it may be read.
            return one.isVolatile || other.isVolatile;
        }
        StreamUnit unit = unit(one);
        StreamUnit otherUnit = unit(other);
        if (unit == null || otherUnit == null || unit == otherUnit) {
            return unit == otherUnit || (unit != StreamUnit.PIXINT && otherUnit != StreamUnit.PIXINT);
        }
        Operand name = memoryPort(one);
        Operand otherName = memoryPort(other);
        if (name == null || otherName == null || areApart(name, otherName)) {
            return false;
        }
        return unit.isOutput() || otherUnit.isOutput() || !(isNoDevice(name) || isNoDevice(otherName));
    }

    /** The promise that would let the two change places, if there is one and it has not been made. */
    public Block.@Nullable Apart wouldFree(Task one, Task other) {
        boolean ram =
                one.usesDataRam() && other.usesDataRam() && !one.isSpill() && !one.isVolatile && !other.isVolatile;
        Operand name = ram ? Places.operand(one.place) : memoryPort(one);
        Operand otherName = ram ? Places.operand(other.place) : memoryPort(other);
        if (name == null || otherName == null || name == otherName || !keepsOrder(one, other)) {
            return null;
        }
        return name.compareTo(otherName) < 0 ? new Block.Apart(name, otherName) : new Block.Apart(otherName, name);
    }

    private boolean inDataRam(Task one, Task other) {
        boolean stores = one.kind == Task.Kind.STORE || other.kind == Task.Kind.STORE;
        if (one.isSpill() || other.isSpill()) {
            return stores && one.inputs.get(0).equals(other.inputs.get(0));
        }
        if (one.isVolatile || other.isVolatile) {
            return true;
        }
        Task.Address x = one.address;
        Task.Address y = other.address;
        boolean differ = x != null
                && y != null
                && x.since().equals(y.since())
                && Objects.equals(x.base(), y.base())
                && ((x.offset() - y.offset()) & 511) != 0;
        return stores && !differ && !areApart(Places.operand(one.place), Places.operand(other.place));
    }

    private boolean areApart(Operand one, Operand other) {
        for (Block.Apart apart : promises) {
            if ((apart.one() == one && apart.other() == other) || (apart.one() == other && apart.other() == one)) {
                return true;
            }
        }
        return false;
    }

    private boolean isNoDevice(Operand name) {
        return promises.stream().anyMatch(apart -> apart.one() == name || apart.other() == name);
    }

    /** Null for the line counter, the profile bit, the display's registers and the like. */
    private static @Nullable StreamUnit unit(Task task) {
        for (StreamUnit unit : StreamUnit.ALL) {
            if (unit.hasPort(task.operand) || unit.hasRegister(task.operand)) {
                return unit;
            }
        }
        return task.operand == Operand.STAT_RAM ? StreamUnit.STAT : null;
    }

    /** The name by which {@code .apart} knows the FIFO, if the task reaches memory through one. */
    private static @Nullable Operand memoryPort(Task task) {
        return switch (task.operand) {
            case IN1, IN2, OUT1, OUT2, STAT -> task.operand;
            case STAT_LAST -> Operand.STAT;
            default -> null;
        };
    }
}
