package i750.simulator.chip;

import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;

/** Registers' fields as bits of an {@code int}, which is how the chips hold them. */
public final class Bits {
    private Bits() {}

    /** The mask of {@code bit} if it is {@code set}, and otherwise 0. */
    public static int flag(RegisterField bit, boolean set) {
        return set ? (int) bit.mask() : 0;
    }

    public static int mask(RegisterField... fields) {
        long mask = 0;
        for (RegisterField field : fields) {
            mask |= field.mask();
        }
        return (int) mask;
    }

    /** The bits of {@code register} that belong to a field. The others are reserved. */
    public static int named(Register register) {
        return mask(register.fields().toArray(new RegisterField[0]));
    }
}
