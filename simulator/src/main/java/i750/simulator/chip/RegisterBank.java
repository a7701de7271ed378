package i750.simulator.chip;

import i750.isa.registers.Register;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A chip's registers on the bus, each bound to what reads and writes it. An access of any width is shared out among
 * those that it covers, in whole or in part. They have 8, 16 or 32 bits and are aligned, and the gaps between read 0.
 */
public final class RegisterBank {
    private record Binding(Register register, IntSupplier value, IntSupplier onBus, Consumer<Write> writer) {
        int end() {
            return register.address() + register.bits() / 8;
        }
    }

    /** The register that each byte belongs to, from the lowest address on; null in a gap. */
    private final @Nullable Binding[] owners;

    private final int base;

    /** A bank of {@code span} bytes from {@code base}. */
    public RegisterBank(int base, int span) {
        this.base = base;
        this.owners = new Binding[span];
    }

    public void bind(Register register, IntSupplier value, Consumer<Write> writer) {
        add(new Binding(register, value, value, writer));
    }

    public void bindReadOnly(Register register, IntSupplier value) {
        bind(register, value, write -> {});
    }

    /** It reads all ones on the bus [C], though a debugger sees what it holds. */
    public void bindWriteOnly(Register register, IntSupplier value, Consumer<Write> writer) {
        add(new Binding(register, value, () -> -1, writer));
    }

    private void add(Binding binding) {
        Arrays.fill(owners, binding.register.address() - base, binding.end() - base, binding);
    }

    /** Whether an access includes the highest byte of {@code register}. */
    public static boolean reachesTopOf(Register register, int address, int bytes) {
        int top = register.address() + register.bits() / 8 - 1;
        return address <= top && top < address + bytes;
    }

    /** What {@code register} holds. It must have been bound. */
    public long peek(Register register) {
        Binding binding = owners[register.address() - base];
        if (binding == null) {
            throw new IllegalArgumentException(register.name() + " is not bound");
        }
        return binding.value.getAsInt() & ones(register.bits());
    }

    /** What a read gives. There may be bits above its width. */
    public int read(int address, int bytes) {
        long word = 0;
        for (int at = address; at < address + bytes; ) {
            Binding owner = owners[at - base];
            at = owner == null ? at + 1 : owner.end();
            if (owner != null) {
                word |= (owner.onBus.getAsInt() & ones(owner.register.bits())) << (8 * (owner.register.address() & 3));
            }
        }
        return (int) (word >>> (8 * (address & 3)));
    }

    public void write(int address, int bytes, int value) {
        for (int at = address; at < address + bytes; ) {
            Binding owner = owners[at - base];
            at = owner == null ? at + 1 : owner.end();
            if (owner != null) {
                int shift = 8 * (address - owner.register.address());
                int mask = (int) (shifted(ones(8 * bytes), shift) & ones(owner.register.bits()));
                owner.writer.accept(new Write(mask, mask & (int) shifted(value, shift)));
            }
        }
    }

    private static long shifted(long bits, int left) {
        return left < 0 ? bits >>> -left : bits << left;
    }

    private static long ones(int bits) {
        return (1L << bits) - 1;
    }
}
