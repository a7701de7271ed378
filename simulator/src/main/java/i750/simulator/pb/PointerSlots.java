package i750.simulator.pb;

import i750.isa.Operand;
import java.util.Map;

/** The host port's view of the pointers, in halves of 16 bits. A slot with no pointer reads 0 [C]. */
final class PointerSlots {
    static final int COUNT = 32;

    private static final int OUT1 = 2;
    private static final int OUT2 = 6;
    private static final int IN1 = 10;
    private static final int IN2 = 14;
    private static final int DECODER = 18;
    private static final int REFRESH = 25;

    private static final Map<Integer, Operand> DISPLAY = Map.ofEntries(
            Map.entry(20, Operand.YEVEN_LO),
            Map.entry(21, Operand.YEVEN_HI),
            Map.entry(22, Operand.YODD_LO),
            Map.entry(23, Operand.YODD_HI),
            Map.entry(24, Operand.YPITCH),
            Map.entry(26, Operand.VU_LO),
            Map.entry(27, Operand.VU_HI),
            Map.entry(28, Operand.VUPITCH),
            Map.entry(29, Operand.VPITCH),
            Map.entry(30, Operand.VPTR_LO),
            Map.entry(31, Operand.VPTR_HI));

    int refresh = 0x3FFF;

    private final Pb pb;

    PointerSlots(Pb pb) {
        this.pb = pb;
    }

    int read(int slot) {
        Operand register = DISPLAY.get(slot);
        if (register != null) {
            return pb.get(register);
        }
        return slot == REFRESH ? refresh : pointer(slot & ~1) >>> (16 * (slot & 1)) & 0xFFFF;
    }

    void write(int slot, int value) {
        Operand register = DISPLAY.get(slot);
        if (register != null) {
            pb.put(register, value);
        } else if (slot == REFRESH) {
            refresh = value;
        } else {
            int shift = 16 * (slot & 1);
            move(slot & ~1, (pointer(slot & ~1) & ~(0xFFFF << shift)) | value << shift);
        }
    }

    private int pointer(int slot) {
        return switch (slot) {
            case OUT1 -> pb.out1.pointer;
            case OUT2 -> pb.out2.pointer;
            case IN1 -> pb.in1.pointer;
            case IN2 -> pb.in2.pointer;
            case DECODER -> pb.decoder.address();
            default -> 0;
        };
    }

    private void move(int slot, int address) {
        switch (slot) {
            case OUT1 -> pb.out1.pointer = address;
            case OUT2 -> pb.out2.pointer = address;
            case IN1 -> pb.in1.pointer = address;
            case IN2 -> pb.in2.pointer = address;
            case DECODER -> pb.decoder.start(address);
            default -> {}
        }
    }
}
