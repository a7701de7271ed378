package i750.isa.effects;

import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The FIFOs, the decoder and the interpolator: each is set up by its registers, and moves on as its port is used. */
public enum StreamUnit {
    IN1("input FIFO 1", Part.IN1, Operand.IN1_C, Operand.IN1_LO, Operand.IN1_HI, Operand.IN1, Operand.IN1),
    IN2("input FIFO 2", Part.IN2, Operand.IN2_C, Operand.IN2_LO, Operand.IN2_HI, Operand.IN2, Operand.IN2),
    STAT("the decoder", Part.STAT, Operand.STAT_C, Operand.STAT_LO, Operand.STAT_HI, Operand.STAT, Operand.STAT_LAST),
    OUT1("output FIFO 1", Part.OUT1, Operand.OUT1_C, Operand.OUT1_LO, Operand.OUT1_HI, Operand.OUT1, Operand.OUT1_SKIP),
    OUT2("output FIFO 2", Part.OUT2, Operand.OUT2_C, Operand.OUT2_LO, Operand.OUT2_HI, Operand.OUT2, Operand.OUT2_SKIP),
    PIXINT(
            "the interpolator",
            Part.INTERPOLATOR,
            Operand.PIXINT_C,
            Operand.PIXINT_C,
            null,
            Operand.PIXINT,
            Operand.PIXINT);

    public static final List<StreamUnit> ALL = List.of(values());

    public final String title;

    /** What moves on: the pointer, or the interpolator's queue. */
    public final Part state;

    public final Operand control;

    /** The register whose write starts the unit: the low half of its address, if it has one. */
    public final Operand starter;

    /** The high half of its address. An input's waits for the next write of the low half. */
    public final @Nullable Operand high;

    private final Operand port;
    private final Operand otherPort;

    StreamUnit(
            String title,
            Part state,
            Operand control,
            Operand starter,
            @Nullable Operand high,
            Operand port,
            Operand otherPort) {
        this.title = title;
        this.state = state;
        this.control = control;
        this.starter = starter;
        this.high = high;
        this.port = port;
        this.otherPort = otherPort;
    }

    public boolean isOutput() {
        return this == OUT1 || this == OUT2;
    }

    /** Whether an access to {@code operand} moves the unit on. */
    public boolean hasPort(Operand operand) {
        return operand == port || operand == otherPort;
    }

    /** Whether {@code operand} is its control register or a half of its address. */
    public boolean hasRegister(Operand operand) {
        return operand == control || operand == starter || operand == high;
    }

    /** Whether {@code word} gives the unit a new address, whatever the old one was. */
    public boolean isAimedBy(Instruction word) {
        return aims(word.aDestination()) || aims(word.bDestination());
    }

    private boolean aims(Operand destination) {
        if (!hasRegister(destination)) {
            return false;
        }
        Footprint write = Footprint.writing(destination);
        return write.writes(state) && !write.reads(state);
    }

    public boolean isUsedBy(Instruction word) {
        return word.reads(port) || word.writes(port) || word.reads(otherPort) || word.writes(otherPort);
    }
}
