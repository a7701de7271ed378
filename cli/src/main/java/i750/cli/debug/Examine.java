package i750.cli.debug;

import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.FrameScope;
import i750.debugger.session.Space;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.simulator.bus.Bus;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code x} command. */
final class Examine {
    private static final Pattern CELL = Pattern.compile("(dram|ucode|vram(?:8|16|32)?)\\s*\\[(.*)]");
    private static final int USUAL_CELLS = 8;
    private static final int MOST_CELLS = 1 << 16;
    private static final int BITS_A_ROW = 128;
    private static final int BUS_BYTES = Bus.ADDRESS_MASK + 1;

    /** A way to read memory, named as in an expression. */
    private enum Memory {
        DRAM(16),
        VRAM(8),
        VRAM16(16),
        VRAM32(32);

        final int bits;

        Memory(int bits) {
            this.bits = bits;
        }

        static Memory named(String name) {
            return name.equals("vram8") ? VRAM : valueOf(name.toUpperCase(Locale.ROOT));
        }

        /** From one cell's address to the next's. */
        int stride() {
            return this == DRAM ? 1 : bits / Byte.SIZE;
        }

        long cellsFrom(long address) {
            return ((this == DRAM ? Format.RAM_WORDS : BUS_BYTES) - address) / stride();
        }

        long read(Debugger debugger, long address) {
            return debugger.evaluate(name().toLowerCase(Locale.ROOT) + "[" + address + "]");
        }

        String heading(int address) {
            return (this == DRAM ? Numbers.word(address) : Numbers.bus(address)) + ":";
        }
    }

    private final Console console;
    private final Debugger debugger;
    private final String letters;
    private final int count;

    private Examine(Console console, Debugger debugger, Formatted call) {
        this.console = console;
        this.debugger = debugger;
        letters = call.letters();
        count = call.count().orElse(USUAL_CELLS);
        if (!letters.matches("[bhwixdu]*") || count < 1 || count > MOST_CELLS) {
            throw new DebugException("write: x/N ADDRESS, with N from 1 to 65536 and then b, h, w or i, and x, d or u");
        }
    }

    static void show(Console console, String text) {
        Formatted call = Formatted.of(text);
        console.with(debugger -> new Examine(console, debugger, call).show(call.expression()));
    }

    private void show(String place) {
        Matcher cell = CELL.matcher(place);
        String start = cell.matches() ? cell.group(2) : place;
        FrameScope scope = debugger.scope(console.frame, false);
        String name = cell.matches()
                ? cell.group(1)
                : scope.spaceOf(place).orElseGet(() -> debugger.spaceOf(place)) == Space.DATA ? "dram" : "vram";
        if (letters.contains("i") || name.equals("ucode")) {
            console.listing.disassemble(debugger, start + ", " + count);
        } else {
            dump(sized(Memory.named(name)), scope.number(start));
        }
    }

    /** On the bus, a letter chooses the size of a cell. */
    private Memory sized(Memory memory) {
        if (memory == Memory.DRAM || !letters.matches(".*[bhw].*")) {
            return memory;
        }
        return letters.contains("w") ? Memory.VRAM32 : letters.contains("h") ? Memory.VRAM16 : Memory.VRAM;
    }

    private void dump(Memory memory, long first) {
        // This refuses an address outside the memory, where there would otherwise just be no cells.
        memory.read(debugger, first);
        long cells = Math.min(count, memory.cellsFrom(first));
        int across = BITS_A_ROW / memory.bits;
        for (int row = 0; row < cells; row += across) {
            StringBuilder line = new StringBuilder(memory.heading((int) first + row * memory.stride()));
            for (long i = row; i < Math.min(cells, row + across); i++) {
                line.append(' ').append(text(memory.read(debugger, first + i * memory.stride()), memory.bits));
            }
            console.print(line.toString());
        }
    }

    private String text(long value, int bits) {
        if (letters.contains("d")) {
            int spare = Long.SIZE - bits;
            return String.format(Locale.ROOT, "%" + (bits / 3 + 2) + "d", value << spare >> spare);
        }
        return letters.contains("u")
                ? String.format(Locale.ROOT, "%" + (bits / 3 + 1) + "d", value)
                : Numbers.digits(value, bits);
    }
}
