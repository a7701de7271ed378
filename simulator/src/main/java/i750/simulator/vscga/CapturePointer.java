package i750.simulator.vscga;

import i750.isa.registers.Register;
import i750.isa.registers.VscgaRegisters.Pointer;
import i750.simulator.bus.Bus;
import i750.simulator.chip.RegisterBank;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The even and odd shadow registers of Y, VU or the mask, and the working register that a field loads from one. */
final class CapturePointer implements Stateful {
    private static final int LARGEST_OFF = 9;

    private final Register[] registers;
    private final int[] shadows = new int[2];
    private int side;
    private int working;

    CapturePointer(Register even, Register odd) {
        this.registers = new Register[] {even, odd};
    }

    void bind(RegisterBank bank) {
        bank.bind(registers[0], () -> shadows[0], write -> shadows[0] = write.over(shadows[0]));
        bank.bind(registers[1], () -> shadows[1], write -> shadows[1] = write.over(shadows[1]));
    }

    void load(boolean even) {
        side = even ? 0 : 1;
        working = shadows[side];
    }

    /** The name of this field's shadow register. */
    String name() {
        return registers[side].name();
    }

    int firstCount() {
        return Pointer.MOD.get(working);
    }

    /** The bytes from one line to the next. */
    int step() {
        return 8 << Math.min(LARGEST_OFF, Pointer.OFF.get(working));
    }

    /** How far into its line this line's data starts. */
    int offset() {
        return Pointer.LSB.get(working) == 0 ? 0 : shadows[side] & (step() - 4);
    }

    /** Where byte {@code index} of this line goes. The pixel count does not carry into the line count [C]. */
    int address(int index) {
        return (working & Bus.ADDRESS_MASK & -step()) | ((offset() + index) & (step() - 1));
    }

    void nextLine() {
        working = (working & ~Bus.ADDRESS_MASK) | ((working + step()) & Bus.ADDRESS_MASK);
    }

    /** At HTIM: copies the working address to the shadow register, if TRAN or {@code always} says so. */
    void update(boolean always) {
        if (always || Pointer.TRAN.get(working) != 0) {
            shadows[side] = (shadows[side] & ~Bus.ADDRESS_MASK) | address(0);
        }
    }

    @Override
    public void state(State state) {
        state.of("shadows", shadows);
        side = state.of("side", side);
        working = state.of("working", working);
    }
}
