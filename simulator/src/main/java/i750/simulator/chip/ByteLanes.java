package i750.simulator.chip;

import i750.isa.registers.Chip;
import i750.isa.registers.Register;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares a bus access of any width out among the registers that it covers, in whole or in part. They have 8, 16 or 32
 * bits and are aligned, and the gaps between them read 0.
 */
public final class ByteLanes {
    /** The register that each byte belongs to, from the lowest address on; null in a gap. */
    private final @Nullable Register[] owners;

    private final int base;

    /** For those of {@code chip}'s registers that lie on the bus within {@code span} bytes from {@code base}. */
    public ByteLanes(Chip chip, int base, int span) {
        this.base = base;
        this.owners = new Register[span];
        for (Register register : chip.registers()) {
            int offset = register.address() - base;
            if (register.space() == Register.Space.BUS && offset >= 0 && offset < span) {
                Arrays.fill(owners, offset, offset + register.bits() / 8, register);
            }
        }
    }

    /** Whether an access includes the highest byte of {@code register}. */
    public static boolean reachesTopOf(Register register, int address, int bytes) {
        int top = end(register) - 1;
        return address <= top && top < address + bytes;
    }

    /** What a read gives, from the {@code value} of each register. There may be bits above its width. */
    public int read(int address, int bytes, ToLongFunction<Register> value) {
        long word = 0;
        for (int at = address; at < address + bytes; ) {
            Register register = owners[at - base];
            at = register == null ? at + 1 : end(register);
            if (register != null) {
                word |= (value.applyAsLong(register) & ones(register.bits())) << (8 * (register.address() & 3));
            }
        }
        return (int) (word >>> (8 * (address & 3)));
    }

    /** Gives {@code writer} each register's part of a write. */
    public void write(int address, int bytes, int value, BiConsumer<Register, Write> writer) {
        for (int at = address; at < address + bytes; ) {
            Register register = owners[at - base];
            at = register == null ? at + 1 : end(register);
            if (register != null) {
                int shift = 8 * (address - register.address());
                int mask = (int) (shifted(ones(8 * bytes), shift) & ones(register.bits()));
                writer.accept(register, new Write(mask, mask & (int) shifted(value, shift)));
            }
        }
    }

    private static int end(Register register) {
        return register.address() + register.bits() / 8;
    }

    private static long shifted(long bits, int left) {
        return left < 0 ? bits >>> -left : bits << left;
    }

    private static long ones(int bits) {
        return (1L << bits) - 1;
    }
}
