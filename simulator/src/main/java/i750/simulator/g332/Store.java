package i750.simulator.g332;

import i750.isa.registers.G332Registers;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The words of the micro port's address space, by register number. */
final class Store implements Stateful {
    static final int WORDS = 0x400;
    static final int PALETTE = G332Registers.number(G332Registers.PALETTE);
    static final int CURSOR = G332Registers.number(G332Registers.CURSOR);

    final int[] words = new int[WORDS];
    private final Reports reports;

    Store(Reports reports) {
        this.reports = reports;
    }

    int get(Register register) {
        return words[G332Registers.number(register)];
    }

    /** A field of control register A. */
    int control(RegisterField field) {
        return field.get(get(G332Registers.CONTROL_A));
    }

    void report(Register register, String message) {
        reports.device(G332.TITLE, register.name(), message);
    }

    @Override
    public void state(State state) {
        state.of("words", words);
    }
}
