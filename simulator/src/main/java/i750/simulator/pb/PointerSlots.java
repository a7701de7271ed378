package i750.simulator.pb;

import i750.isa.Operand;
import i750.isa.registers.PbRegisters.Slot;
import java.util.Map;

/** The host port's view of the pointers, in halves of 16 bits. A slot with no pointer reads 0 [C]. */
final class PointerSlots {
    static final int COUNT = 32;

    private static final Map<Integer, Operand> DISPLAY = Map.ofEntries(
            Map.entry(Slot.YEVEN, Operand.YEVEN_LO),
            Map.entry(Slot.YEVEN + 1, Operand.YEVEN_HI),
            Map.entry(Slot.YODD, Operand.YODD_LO),
            Map.entry(Slot.YODD + 1, Operand.YODD_HI),
            Map.entry(Slot.YPITCH, Operand.YPITCH),
            Map.entry(Slot.VU, Operand.VU_LO),
            Map.entry(Slot.VU + 1, Operand.VU_HI),
            Map.entry(Slot.VUPITCH, Operand.VUPITCH),
            Map.entry(Slot.VPITCH, Operand.VPITCH),
            Map.entry(Slot.VPTR, Operand.VPTR_LO),
            Map.entry(Slot.VPTR + 1, Operand.VPTR_HI));

    private final Pb pb;

    PointerSlots(Pb pb) {
        this.pb = pb;
    }

    int read(int slot) {
        Operand register = DISPLAY.get(slot);
        if (register != null) {
            return pb.get(register);
        }
        return slot == Slot.REFRESH ? pb.refresh : pointer(slot & ~1) >>> (16 * (slot & 1)) & 0xFFFF;
    }

    void write(int slot, int value) {
        Operand register = DISPLAY.get(slot);
        if (register != null) {
            pb.put(register, value);
        } else if (slot == Slot.REFRESH) {
            pb.refresh = value;
        } else {
            int shift = 16 * (slot & 1);
            move(slot & ~1, (pointer(slot & ~1) & ~(0xFFFF << shift)) | value << shift);
        }
    }

    private int pointer(int slot) {
        return switch (slot) {
            case Slot.OUT1 -> pb.out1.pointer;
            case Slot.OUT2 -> pb.out2.pointer;
            case Slot.IN1 -> pb.in1.pointer;
            case Slot.IN2 -> pb.in2.pointer;
            case Slot.DECODER -> pb.decoder.address();
            default -> 0;
        };
    }

    private void move(int slot, int address) {
        switch (slot) {
            case Slot.OUT1 -> pb.out1.pointAt(address, pb.get(Operand.OUT1_C));
            case Slot.OUT2 -> pb.out2.pointAt(address, pb.get(Operand.OUT2_C));
            case Slot.IN1 -> pb.in1.pointAt(address, pb.get(Operand.IN1_C));
            case Slot.IN2 -> pb.in2.pointAt(address, pb.get(Operand.IN2_C));
            case Slot.DECODER -> pb.decoder.start(address);
            default -> {}
        }
    }
}
