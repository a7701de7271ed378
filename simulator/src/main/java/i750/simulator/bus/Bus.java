package i750.simulator.bus;

import i750.isa.registers.Register;
import i750.simulator.report.Report;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Routes accesses to VRAM and the devices, counts them by master, and reports those that nothing answers. */
public final class Bus implements Stateful {
    public static final int ADDRESS_MASK = 0xFFFFFF;
    public static final int DEFAULT_VRAM = 2 << 20;
    public static final int MAX_VRAM = 15 << 20;

    private static final int MASTERS = Master.values().length;

    /** Replaced when the size changes, so it must not be kept across host commands or a restore. */
    public byte[] vram = new byte[DEFAULT_VRAM];

    /** Bytes moved, by {@link Master#index}. */
    public final long[] bytes = new long[MASTERS];

    /** Accesses to devices, by {@link Master#index}. Their bytes are in {@link #bytes} too. */
    public final long[] registerReads = new long[MASTERS];

    public final long[] registerWrites = new long[MASTERS];

    /** Block transfers made, by {@link Master#index}. Their bytes are in {@link #bytes} too. */
    public final long[] blocks = new long[MASTERS];

    public @Nullable Watcher watcher;

    private final Reports reports;
    private final List<Device> devices = new ArrayList<>();

    /** The instructions of each master that have been reported, which spares a loop the making of each message. */
    private final BitSet reported = new BitSet();

    private final Map<Master, IntSupplier> instructions = new EnumMap<>(Master.class);

    /** How many of the devices come before those that lie beneath. */
    private int ordinaryDevices;

    public Bus(Reports reports) {
        this.reports = reports;
    }

    public void attach(Device device) {
        devices.add(ordinaryDevices++, device);
    }

    /** Attaches a device that can be moved over the others' addresses, where they win. */
    public void attachBeneath(Device device) {
        devices.add(device);
    }

    /** Says, for reports, what is making {@code master}'s accesses: a microcode address, or a script's line. */
    public void blame(Master master, IntSupplier instruction) {
        instructions.put(master, instruction);
    }

    /** Fits {@code size} bytes of VRAM, a multiple of 4, keeping what it holds. */
    public void resize(int size) {
        vram = Arrays.copyOf(vram, size);
    }

    /** Reads 1, 2 or 4 bytes. An unaligned access goes a byte at a time. */
    public int read(Master master, int address, int width) {
        int at = address & ADDRESS_MASK;
        begin(master, at, width, false);
        return fetch(master, at, width);
    }

    public void write(Master master, int address, int width, int value) {
        int at = address & ADDRESS_MASK;
        begin(master, at, width, true);
        store(master, at, width, value);
    }

    public void readBlock(Master master, int address, byte[] into, int offset, int length) {
        blocks[master.index()]++;
        copy(master, address, into, offset, length);
    }

    /** A display's read from VRAM's shift registers, which is no transfer in itself. */
    public void shiftOut(int address, byte[] into, int offset, int length) {
        copy(Master.DISPLAY, address, into, offset, length);
    }

    private void copy(Master master, int address, byte[] into, int offset, int length) {
        int at = address & ADDRESS_MASK;
        begin(master, at, length, false);
        if (length <= vram.length - at) {
            System.arraycopy(vram, at, into, offset, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            into[offset + i] = (byte) fetch(master, (at + i) & ADDRESS_MASK, 1);
        }
    }

    public void writeBlock(Master master, int address, byte[] from, int offset, int length) {
        int at = address & ADDRESS_MASK;
        begin(master, at, length, true);
        blocks[master.index()]++;
        if (length <= vram.length - at) {
            System.arraycopy(from, offset, vram, at, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            store(master, (at + i) & ADDRESS_MASK, 1, from[offset + i] & 0xFF);
        }
    }

    /** Up to 8 bytes as {@link #peek(int)} reads them, lowest first. */
    public long peek(int address, int length) {
        long value = 0;
        for (int i = 0; i < length; i++) {
            value |= (long) peek(address + i) << (8 * i);
        }
        return value;
    }

    /** A debugger's read of one byte: it has no side effect, and is not counted, watched or reported. */
    public int peek(int address) {
        int at = address & ADDRESS_MASK;
        if (at < vram.length) {
            return vram[at] & 0xFF;
        }
        Device device = deviceAt(at);
        return device == null ? 0xFF : device.peek(at, 1) & 0xFF;
    }

    /** Tells the watcher, as {@link Watcher#register} describes. */
    public void reached(Register register, boolean write, @Nullable String by) {
        if (watcher != null) {
            watcher.register(register, write, by);
        }
    }

    public boolean hasDeviceAt(int address) {
        return deviceAt(address & ADDRESS_MASK) != null;
    }

    private void begin(Master master, int at, int length, boolean write) {
        bytes[master.index()] += length;

        if (watcher != null) {
            watcher.access(master, at, length, write);
        }
    }

    private int fetch(Master master, int at, int width) {
        byte[] memory = vram;
        if (width == 1 && at < memory.length) {
            return memory[at] & 0xFF;
        }
        if (width == 2 && at + 1 < memory.length) {
            return (memory[at] & 0xFF) | (memory[at + 1] & 0xFF) << 8;
        }
        return fetchSlowly(master, at, width);
    }

    private int fetchSlowly(Master master, int at, int width) {
        if (at < vram.length || at % width != 0) {
            int value = 0;
            for (int i = 0; i < width; i++) {
                value |= fetch(master, (at + i) & ADDRESS_MASK, 1) << (8 * i);
            }
            return value;
        }
        Device device = deviceAt(at);
        if (device == null) {
            unanswered(master, at, false);
            return ones(width);
        }
        registerReads[master.index()]++;
        return device.read(at, width) & ones(width);
    }

    private void store(Master master, int at, int width, int value) {
        byte[] memory = vram;
        if (width == 1 && at < memory.length) {
            memory[at] = (byte) value;
        } else if (width == 2 && at + 1 < memory.length) {
            memory[at] = (byte) value;
            memory[at + 1] = (byte) (value >> 8);
        } else {
            storeSlowly(master, at, width, value);
        }
    }

    private void storeSlowly(Master master, int at, int width, int value) {
        if (at < vram.length || at % width != 0) {
            for (int i = 0; i < width; i++) {
                store(master, (at + i) & ADDRESS_MASK, 1, value >> (8 * i));
            }
            return;
        }
        Device device = deviceAt(at);
        if (device == null) {
            unanswered(master, at, true);
        } else {
            registerWrites[master.index()]++;
            device.write(at, width, value & ones(width));
        }
    }

    private static int ones(int width) {
        return -1 >>> (32 - 8 * width);
    }

    private @Nullable Device deviceAt(int at) {
        for (int i = 0; i < devices.size(); i++) {
            if (devices.get(i).answers(at)) {
                return devices.get(i);
            }
        }
        return null;
    }

    private void unanswered(Master master, int at, boolean write) {
        IntSupplier source = instructions.get(master);
        int instruction = source == null ? 0 : source.getAsInt();
        int key = instruction * MASTERS + master.index();
        if (reported.get(key) && !reports.repeats()) {
            return;
        }
        reported.set(key);
        String subject = switch (master) {
            case PB -> String.format(Locale.ROOT, "word 0x%03X", instruction);
            case HOST -> instruction == 0 ? "access" : "line " + instruction;
            default -> "transfer";
        };
        String message = write
                ? "nothing answers at 0x%06X, so the write is lost"
                : "nothing answers at 0x%06X, so the read gives all ones";
        reports.report(Report.Kind.UNANSWERED, master.title(), subject, String.format(Locale.ROOT, message, at));
    }

    @Override
    public void state(State state) {
        vram = state.of("vram", vram);
        state.of("bytes", bytes);

        state.of("registerReads", registerReads);
        state.of("registerWrites", registerWrites);
        state.of("blocks", blocks);
    }
}
