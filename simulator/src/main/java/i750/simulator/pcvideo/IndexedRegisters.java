package i750.simulator.pcvideo;

import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The indexed registers as they were last written. */
final class IndexedRegisters implements Stateful {
    private final byte[] bytes = new byte[256];
    private final Reports reports;

    /** Goes up with every change. */
    long version;

    IndexedRegisters(Reports reports) {
        this.reports = reports;
    }

    int get(Register register) {
        return bytes[register.address()] & 0xFF;
    }

    int get(Register register, RegisterField field) {
        return field.get(get(register));
    }

    boolean has(Register register, RegisterField bit) {
        return get(register, bit) != 0;
    }

    /** The value that {@code low} makes with the register after it. */
    int pair(Register low) {
        return get(low) | (bytes[low.address() + 1] & 0xFF) << 8;
    }

    void set(Register register, int value) {
        version += get(register) == value ? 0 : 1;
        bytes[register.address()] = (byte) value;
    }

    void report(Register register, String message) {
        report(register.name(), message);
    }

    void report(String subject, String message) {
        reports.device(PcVideo.TITLE, subject, message);
    }

    @Override
    public void state(State state) {
        state.of("bytes", bytes);
        version += state.isRestoring() ? 1 : 0;
    }
}
