package i750.simulator.db;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;

/** What register lists have loaded. */
final class LoadedRegisters implements Stateful {
    static final int CURSOR_ROWS = 16;

    private static final int FIRST = DbRegisters.CLUT_INDEX.address();
    private static final int LAST = DbRegisters.CURSOR.address();

    private static final int ONE_AND_ONE = (int) (DbRegisters.DOT.of(1) | DbRegisters.LINE.of(1));

    final int[] clut = new int[256];
    final int[] cursor = new int[CURSOR_ROWS];

    /** Goes up with every change, so that what is worked out from the registers can be kept until the next. */
    int version;

    private final int[] values = new int[LAST - FIRST + 1];

    /** A bit for each of those that has been loaded since the reset. */
    private int loaded;

    LoadedRegisters() {
        reset();
    }

    boolean wasLoaded(Register register) {
        return (loaded >> (register.address() - FIRST) & 1) != 0;
    }

    int get(Register register) {
        int number = register.address();
        return number < FIRST ? clut[clutAddress(number)] : number <= LAST ? values[number - FIRST] : 0;
    }

    int get(Register register, RegisterField field) {
        return field.get(get(register));
    }

    boolean has(Register register, RegisterField bit) {
        return get(register, bit) != 0;
    }

    /** Loads the low 24 bits of {@code word}, and says whether there is a register {@code number}. */
    boolean load(int number, int word) {
        if (number < FIRST) {
            store(clut, clutAddress(number), word & 0xFFFFFF);
        } else if (number <= LAST) {
            store(values, number - FIRST, word & 0xFFFFFF);
            version += ~loaded >> (number - FIRST) & 1;
            loaded |= 1 << (number - FIRST);
        }
        return number <= LAST;
    }

    /** The CLUT and the cursor's rows are memory, and a reset leaves them as they are [C]. */
    void reset() {
        Arrays.fill(values, 0);
        values[DbRegisters.BLANK_START.address() - FIRST] = ONE_AND_ONE;
        values[DbRegisters.EQUALIZATION.address() - FIRST] = ONE_AND_ONE;
        loaded = 0;
        version++;
    }

    private int clutAddress(int number) {
        return has(DbRegisters.MISC, DbRegisters.ENABLE) ? number | (get(DbRegisters.CLUT_INDEX) & 0xFF) : number;
    }

    private void store(int[] into, int index, int value) {
        if (into[index] != value) {
            into[index] = value;
            version++;
        }
    }

    @Override
    public void state(State state) {
        state.of("values", values);
        loaded = state.of("loaded", loaded);
        state.of("clut", clut);
        state.of("cursor", cursor);
        version += state.isRestoring() ? 1 : 0;
    }
}
