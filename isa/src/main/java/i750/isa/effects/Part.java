package i750.isa.effects;

import i750.isa.Operand;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of the state that words read and write. No two overlap. One with an operand's name is that register. */
public enum Part {
    R0,
    R1,
    R2,
    R3,
    R4,
    R5,
    R6,
    R7,
    R8,
    R9,
    R10,
    R11,
    R12,
    R13,
    R14,
    R15,
    CNT,
    CNT2,
    DRAM1,
    DRAM2,
    DRAM3,
    DRAM4,
    ALU,
    SHIFT,
    /** The ALU's latch on the A bus. */
    A,
    B,
    /** Carry, overflow, sign and zero. */
    FLAGS,
    IN1_C,
    IN1_LO,
    IN1_HI,
    IN2_C,
    IN2_LO,
    IN2_HI,
    OUT1_C,
    OUT1_LO,
    OUT1_HI,
    OUT2_C,
    OUT2_LO,
    OUT2_HI,
    STAT_C,
    STAT_LO,
    STAT_HI,
    PIXINT_C,
    MCODE1,
    MCODE2,
    MCODE3,
    /** Input FIFO 1's moving pointer. {@link #IN1_LO} and {@link #IN1_HI} hold only what was written to them. */
    IN1,
    IN2,
    OUT1,
    OUT2,
    /** The decoder's place in its stream, and the symbol that it has decoded ahead. */
    STAT,
    /** The decoder's table and the index into it. */
    STAT_TABLE,
    /** The interpolator's pixels and its queue of results. */
    INTERPOLATOR,
    /** Read, the word's own address. Written, a jump after the next word. A word's own way on is not counted. */
    PC,
    CODE_RAM,
    DATA_RAM,
    /** VRAM, and any device that a FIFO addresses. What a device then does is not counted. */
    MEMORY,
    /** The request to the host. */
    INTERRUPT,
    PROFILE,
    LCNT,
    YEVEN_LO,
    YEVEN_HI,
    YODD_LO,
    YODD_HI,
    YPITCH,
    VU_LO,
    VU_HI,
    VUPITCH,
    VPITCH,
    VPTR_LO,
    VPTR_HI;

    private static final Map<Operand, Part> BY_OPERAND = new EnumMap<>(Operand.class);

    static {
        for (Part part : values()) {
            Operand.named(part.name()).ifPresent(operand -> BY_OPERAND.put(operand, part));
        }
    }

    /** The register that {@code operand} names, or null if it is a port, a constant or nothing. */
    public static @Nullable Part of(Operand operand) {
        return BY_OPERAND.get(operand);
    }

    /** Its name in source and in the debugger, where it has one there. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether programs compute in it: a general register, counter, data RAM pointer, result, latch or the flags. */
    public boolean isWorking() {
        return compareTo(FLAGS) <= 0;
    }

    /** Whether it has many cells, of which a write changes one and leaves the rest. */
    public boolean isMemory() {
        return this == CODE_RAM || this == DATA_RAM || this == MEMORY;
    }
}
