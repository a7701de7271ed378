package i750.assembler.check;

import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the processor that must be set up before it is used. */
enum Unit {
    IN1("input FIFO 1", Operand.IN1_LO, Operand.IN1_HI, Operand.IN1, Operand.IN1),
    IN2("input FIFO 2", Operand.IN2_LO, Operand.IN2_HI, Operand.IN2, Operand.IN2),
    STAT("the decoder", Operand.STAT_LO, Operand.STAT_HI, Operand.STAT, Operand.STAT_LAST),
    OUT1("output FIFO 1", Operand.OUT1_LO, null, Operand.OUT1, Operand.OUT1_SKIP),
    OUT2("output FIFO 2", Operand.OUT2_LO, null, Operand.OUT2, Operand.OUT2_SKIP),
    PIXINT("the interpolator", Operand.PIXINT_C, null, Operand.PIXINT, Operand.PIXINT);

    static final List<Unit> ALL = List.of(values());

    final String title;

    /** The register whose write starts the unit. */
    final Operand starter;

    /** For an input, the high half of its address, which waits for the next write of the low half. */
    final @Nullable Operand waitingHigh;

    private final Operand port;
    private final Operand otherPort;

    Unit(String title, Operand starter, @Nullable Operand waitingHigh, Operand port, Operand otherPort) {
        this.title = title;
        this.starter = starter;
        this.waitingHigh = waitingHigh;
        this.port = port;
        this.otherPort = otherPort;
    }

    boolean isUsedBy(Instruction word) {
        return word.reads(port) || word.writes(port) || word.reads(otherPort) || word.writes(otherPort);
    }
}
