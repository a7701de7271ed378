package i750.isa.registers;

import static i750.isa.registers.RegisterField.bit;

import i750.isa.Evidence;
import i750.isa.Operand;
import java.util.List;
import java.util.Optional;

/** The 82750PB's control bits and its host port. */
public final class PbRegisters {
    /** Where the host port's word 0 lies on the board's bus [C]. */
    public static final int HOST_PORT = 0xFE0000;

    public static final Register IN_C = operand(
            "IN_C",
            "`in1-c` and `in2-c`: how an input FIFO steps.",
            bit("BYTES", 0, "Move bytes, not words."),
            bit("DOWN", 1, "Step downwards."),
            bit("BY4", 3, "Step by 4 bytes."));

    public static final Register OUT_C = operand(
            "OUT_C",
            "`out1-c` and `out2-c`: how an output FIFO steps and writes.",
            bit("BYTES", 0, "Move bytes, not words."),
            bit("DOWN", 1, "Step downwards."),
            bit("WRAP8", 2, "Change only the pointer's low 3 bits."),
            bit("LSB", 3, "The value that FORCE gives."),
            bit("FORCE", 4, "Force bit 0 of each byte written."),
            bit("BY4", 5, "Step by 4 bytes."));

    public static final Register STAT_C = operand(
            "STAT_C",
            "`stat-c`: the statistical decoder's mode.",
            new RegisterField("INDEX", 2, 0, "The table index, loaded when WRITE or READ is set."),
            bit("WRITE", 4, "Table write mode: `*stat` reads 0xFFFF."),
            bit("READ", 5, "Table read mode: `*stat` reads the entry at the index and advances it."),
            bit("END", 6, "Honour each entry's END flag."),
            bit("FIXED", 7, "Every entry's size is SIZE."),
            new RegisterField("SIZE", 12, 8, "The size in fixed mode."),
            bit("POLARITY", 15, "The run-in bit is 0, not 1."));

    public static final Register STAT_RAM = operand(
            "STAT_RAM",
            "`stat-ram`: one entry of the decoder's table.",
            new RegisterField("SIZE", 6, 0, "How many symbols the entry covers: a power of two; 0 counts as 1."),
            bit("END", 7, "In end mode, the run-in stops at this entry."));

    public static final Register PIXINT_C = operand(
            "PIXINT_C",
            "`pixint-c`: the pixel interpolator's mode.",
            new RegisterField("H", 3, 0, "Horizontal weight in sixteenths; its lowest bit is ignored."),
            new RegisterField("V", 7, 4, "Vertical weight in sixteenths; its lowest bit is ignored."),
            new RegisterField("SEQUENTIAL", 9, 8, "Not zero: also interpolate between one pair and the next."),
            bit("RESET", 10, "Reset the unit."),
            bit("PACK", 11, "A read takes two results."),
            bit("PHASE", 13, "A sequential reset queues one more zero."),
            bit("SHORT", 14, "A sequential reset queues 2 zeros, not 6."));

    public static final Register CC = operand(
            "CC",
            "`cc`: the flags and conditions.",
            bit("CARRY", 1, "Carry."),
            bit("OVERFLOW", 2, "Overflow."),
            bit("SIGN", 3, "Sign."),
            bit("ZERO", 4, "Zero."),
            bit("COUNTER", 5, "Read only: the selected counter is 0."),
            bit("LSB", 6, "Read only: bit 0 of `r0`."),
            bit("MSB", 7, "Read only: bit 15 of `r0`."));

    public static final RegisterField HALT = bit("HALT", 0, "Halt.");
    public static final RegisterField STEP = bit("STEP", 1, "Run one instruction, then halt.");
    public static final RegisterField ENABLE_INT = bit("INT", 2, "Enable the microcode interrupt.");
    public static final RegisterField PB_FORMAT = bit("PB", 15, "Run PB words, not PA words.");
    public static final RegisterField HALTED = bit("HALTED", 0, "Halted.");
    public static final RegisterField PROFILE = bit("PROFILE", 2, "The profile bit.");
    public static final RegisterField ENABLES = new RegisterField("ENABLES", 15, 10, "Bits 7:2 of PB_CONTROL.");

    public static final Register A_BUS = host("PB_A_BUS", 0x00, "64 words: each A source and destination, by code.");
    public static final Register B_BUS = host("PB_B_BUS", 0x40, "64 words: each B source and destination, by code.");

    public static final Register CONTROL = host(
            "PB_CONTROL",
            0x80,
            "Written: the processor's mode.",
            HALT,
            STEP,
            ENABLE_INT,
            bit("VBLANK", 3, "Enable the vertical blank interrupt."),
            bit("DFL", 4, "Enable the display format load interrupt."),
            bit("SHUTDOWN", 5, "Enable the display shut-down interrupt."),
            bit("ODD", 6, "Enable the odd field interrupt."),
            bit("EVEN", 7, "Enable the even field interrupt."),
            PB_FORMAT);

    public static final Register FLAGS = host(
            "PB_FLAGS",
            0x80,
            "Read: the interrupt flags, which the read clears.",
            bit("EVEN", 9, "An even field started [C]."),
            bit("ODD", 10, "An odd field started [C]."),
            bit("OVERRUN", 11, "A second `int` came before the host read the first."),
            bit("SHUTDOWN", 12, "The 82750DB shut down."),
            bit("INT", 13, "The microcode ran `int`."),
            bit("VBLANK", 14, "Vertical blank."),
            bit("DFL", 15, "The 82750DB sent its DFL code [C]."));

    public static final Register STATUS =
            host("PB_STATUS", 0x81, "Read only: the processor's state.", HALTED, PROFILE, ENABLES);

    public static final Register POINTERS =
            host("PB_POINTERS", 0xC0, "32 words, repeated once: the FIFO, decoder and display pointers.");

    /** Where each pointer stands among the words of PB_POINTERS. A high half follows its low one. */
    public static final class Slot {
        public static final int OUT1 = 2;
        public static final int OUT2 = 6;
        public static final int IN1 = 10;
        public static final int IN2 = 14;
        public static final int DECODER = 18;
        public static final int YEVEN = 20;
        public static final int YODD = 22;
        public static final int YPITCH = 24;
        public static final int REFRESH = 25;
        public static final int VU = 26;
        public static final int VUPITCH = 28;
        public static final int VPITCH = 29;
        public static final int VPTR = 30;

        private Slot() {}

        public static int address(int slot) {
            return POINTERS.address() + 2 * slot;
        }
    }

    public static final Chip CHIP = new Chip(
            "pb",
            "82750PB pixel processor",
            List.of(IN_C, OUT_C, STAT_C, STAT_RAM, PIXINT_C, CC, A_BUS, B_BUS, CONTROL, FLAGS, STATUS, POINTERS));

    private PbRegisters() {}

    /** The register that names the bits of {@code operand}, if it has named bits. */
    public static Optional<Register> of(Operand operand) {
        return Optional.ofNullable(
                switch (operand) {
                    case IN1_C, IN2_C -> IN_C;
                    case OUT1_C, OUT2_C -> OUT_C;
                    case STAT_C -> STAT_C;
                    case STAT_RAM -> STAT_RAM;
                    case PIXINT_C -> PIXINT_C;
                    case CC -> CC;
                    default -> null;
                });
    }

    private static Register operand(String name, String doc, RegisterField... fields) {
        return new Register(name, Register.Space.OPERAND, 0, 16, Evidence.M, doc, List.of(fields));
    }

    private static Register host(String name, int offset, String doc, RegisterField... fields) {
        return new Register(name, Register.Space.BUS, HOST_PORT + 2 * offset, 16, Evidence.M, doc, List.of(fields));
    }
}
