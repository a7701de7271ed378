package i750.ide.views.datapath;

import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import java.util.Arrays;

/** A unit of the processor that hangs on the buses. */
enum ProcessorUnit {
    CONSTANTS,
    REGISTERS,
    DATA_RAM,
    FIFOS,
    DECODER,
    INTERPOLATOR,
    SHIFTER,
    ALU,
    FLAGS,
    COUNTERS,
    SEQUENCER,
    CONTROL;

    static ProcessorUnit of(Operand operand) {
        String name = operand.spelling().replace("*", "");
        if (operand.isRegister()) {
            return REGISTERS;
        } else if (operand.isPointer() || operand.isDataWord()) {
            return DATA_RAM;
        } else if (operand.isLiteral()) {
            return CONSTANTS;
        } else if (name.startsWith("in") || name.startsWith("out")) {
            return FIFOS;
        } else if (name.startsWith("stat")) {
            return DECODER;
        }
        return switch (operand) {
            case NULL, RESERVED -> CONSTANTS;
            case PIXINT, PIXINT_C -> INTERPOLATOR;
            case SHIFT, SHIFT_L, SHIFT_R, SHIFT_RL -> SHIFTER;
            case ALU -> ALU;
            case CC -> FLAGS;
            case CNT, CNT2, LCNT -> COUNTERS;
            case PC -> SEQUENCER;
            default -> CONTROL;
        };
    }

    /** The name of the cell that stands for {@code operand} in the drawing. {@code bus} is {@code a} or {@code b}. */
    static String cell(Operand operand, String bus) {
        String name = operand.spelling();
        return switch (of(operand)) {
            case CONSTANTS -> "constant-" + bus;
            case DATA_RAM -> (operand.isPointer() ? "dram" : "*dram") + (operand.pointerNumber() + 1);
            case FIFOS -> name.replaceAll("\\*|\\+\\+|-.*", "");
            case DECODER ->
                switch (operand) {
                    case STAT, STAT_LAST -> "*stat";
                    case STAT_C -> name;
                    case STAT_RAM -> "stat_index";
                    default -> "stat";
                };
            case SHIFTER -> operand.isShifter() ? "shift-count" : name;
            case FLAGS -> "flags";
            case CONTROL -> name.startsWith("mcode") ? name : "other-" + bus;
            default -> name;
        };
    }

    /** The name of the wire between this unit and one end of a bus. */
    String wire(Port port) {
        return name() + "." + port;
    }

    /** Whether a word of {@code format} can use that wire. */
    boolean isOn(Port port, Format format) {
        return switch (this) {
            case CONSTANTS -> port == Port.A_SOURCE || port == Port.B_SOURCE;
            case ALU -> true;
            case SHIFTER -> format == Format.PB;
            default -> Arrays.stream(Operand.values()).anyMatch(each -> of(each) == this && port.has(format, each));
        };
    }
}
