package i750.simulator.db;

import i750.isa.registers.Register;
import java.util.Locale;

/** A setting that the chip cannot work with: the register or pin to look at, and why. */
public record Problem(String register, String message) {
    @SuppressWarnings("AnnotateFormatMethod")
    static Problem of(Register register, String format, Object... arguments) {
        return new Problem(register.name(), String.format(Locale.ROOT, format, arguments));
    }

    public String text() {
        return register + ": " + message;
    }
}
