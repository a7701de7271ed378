package i750.compiler.emit;

import i750.isa.Operand;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How a routine is called. Its arguments are in {@code r1} upwards, and so are its results.
 *
 * @param link holds the address to return to
 * @param overwrites all that a call may change
 */
record Convention(Operand link, Set<Operand> overwrites) {
    /** The documented one, for microcode, function pointers and recursion. */
    static final Convention OPEN = new Convention(Operand.R13, open());
    /** Holds the address of a function that is called through a pointer. */
    static final Operand CALLEE = Operand.R9;

    static final Set<Operand> POINTERS = EnumSet.range(Operand.DRAM1, Operand.DRAM4);
    static final Set<Operand> COUNTERS = EnumSet.of(Operand.CNT, Operand.CNT2);

    private static Set<Operand> open() {
        Set<Operand> all = EnumSet.range(Operand.R0, Operand.R13);
        all.addAll(EnumSet.range(Operand.DRAM1, Operand.DRAM4));
        all.addAll(List.of(Operand.CNT, Operand.CNT2));
        return all;
    }

    static Operand word(int index) {
        return Operand.register(1 + index);
    }
}
