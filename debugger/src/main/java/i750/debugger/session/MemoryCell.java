package i750.debugger.session;

import i750.isa.Format;
import i750.isa.Numbers;
import i750.simulator.board.Board;
import i750.simulator.board.Location;
import i750.simulator.bus.Bus;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** A cell of a memory, as an expression names it: {@code dram[A]}, {@code ucode[A]} or one such as {@code vram16[A]}. */
record MemoryCell(String memory, int address) {
    private static final Pattern FORM =
            Pattern.compile("(dram|ucode|vram(8|16|32)?)\\s*\\[.*]", Pattern.CASE_INSENSITIVE);

    static boolean isNamedBy(String text) {
        return text.endsWith("]") && FORM.matcher(text).matches();
    }

    /** The cell that {@code text} names. {@code index} works out what stands between the brackets. */
    static MemoryCell parse(String text, ToLongFunction<String> index) {
        int bracket = text.indexOf('[');
        String memory = text.substring(0, bracket).strip().toLowerCase(Locale.ROOT);
        long address = index.applyAsLong(text.substring(bracket + 1, text.length() - 1));
        long last = memory.startsWith("vram") ? Bus.ADDRESS_MASK + 1 - bits(memory) / 8 : Format.RAM_WORDS - 1;
        if (address < 0 || address > last) {
            throw new DebugException(memory + " has addresses from 0 to " + Numbers.hex(last) + ", not " + address);
        }
        return new MemoryCell(memory, (int) address);
    }

    Location on(Board board) {
        String name = memory + "[" + address + "]";
        int bits = bits(memory);
        return switch (memory) {
            case "dram" ->
                new Location(
                        name, bits, () -> board.pb.data[address], value -> board.pb.data[address] = (int) value, false);
            case "ucode" ->
                new Location(
                        name,
                        bits,
                        () -> board.pb.code.word(address),
                        value -> board.pb.code.store(address, value),
                        false);
            default -> {
                LongConsumer writer = value -> Memories.poke(board, address, bits / 8, (int) value);
                yield new Location(name, bits, () -> board.bus.peek(address, bits / 8), writer, false);
            }
        };
    }

    /** {@code count} cells from this one on, to be watched. */
    Place range(long count) {
        if (memory.equals("ucode")) {
            throw new DebugException("microcode RAM cannot be watched; watch maddr, which writes it");
        }
        boolean isData = memory.equals("dram");
        int size = isData ? 1 : bits(memory) / 8;
        int most = ((isData ? Format.RAM_WORDS : Bus.ADDRESS_MASK + 1) - address) / size;
        if (count < 1 || count > most) {
            throw new DebugException("the count must be from 1 to " + most + ", not " + count);
        }
        return isData ? new Place.Data(address, (int) count) : new Place.Memory(address, (int) count * size);
    }

    private static int bits(String memory) {
        return switch (memory) {
            case "dram", "vram16" -> 16;
            case "ucode" -> 48;
            case "vram32" -> 32;
            default -> 8;
        };
    }
}
