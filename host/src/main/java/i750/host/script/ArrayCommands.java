package i750.host.script;

import i750.isa.Format;
import java.util.List;

/** The commands that put arrays of numbers in VRAM or data RAM, and take them out. */
final class ArrayCommands {
    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "vram ADDR u8|s8|u16|s16 VALUE...",
                    "Stores an array of bytes, or of little-endian 16-bit numbers.",
                    call -> store(call, CellType.of(call).values(call))),
            new ScriptCommand(
                    "vram ADDR random LENGTH seed SEED [u8|s8|u16|s16 LEAST MOST]",
                    "Stores LENGTH random bytes, or as many bytes of numbers from LEAST to MOST. A seed gives the same ones in every release.",
                    ArrayCommands::random),
            new ScriptCommand(
                    "dram ADDR random COUNT seed SEED [u16|s16 LEAST MOST]",
                    "Likewise COUNT words of data RAM.",
                    ArrayCommands::random),
            new ScriptCommand(
                    "dram ADDR file PATH [OFFSET LENGTH]",
                    "Stores a file's little-endian words, or those in LENGTH bytes from OFFSET.",
                    call -> store(call, MemoryCommands.file(call))),
            new ScriptCommand(
                    "save dram ADDR COUNT PATH",
                    "Writes COUNT words to such a file.",
                    call -> call.save("PATH", fetch(call, length(call)))));

    private ArrayCommands() {}

    /** The bytes that the statement covers: LENGTH in VRAM, or two for each of COUNT words. */
    static int length(Call call) {
        return call.has("dram") ? 2 * call.integer("COUNT", 0, Format.RAM_WORDS) : MemoryCommands.length(call);
    }

    /** A copy of {@code length} bytes from ADDR of the memory that the statement names. */
    static byte[] fetch(Call call, int length) {
        if (!call.has("dram")) {
            return MemoryCommands.fetch(call, length);
        }
        int address = dataAddress(call, length);
        return CellType.U16.array(length / 2, index -> call.board().pb.data[address + index]);
    }

    private static void store(Call call, byte[] bytes) {
        if (!call.has("dram")) {
            MemoryCommands.store(call, bytes);
            return;
        }
        int address = dataAddress(call, bytes.length);
        for (int index = 0; index < bytes.length / 2; index++) {
            call.board().pb.data[address + index] = CellType.U16.get(bytes, index);
        }
    }

    private static int dataAddress(Call call, int length) {
        int address = ProcessorCommands.ramAddress(call);
        int count = CellType.U16.count(call, length);
        if (count > Format.RAM_WORDS - address) {
            throw call.word("ADDR").error(count + " words from " + address + " run past the RAM's last, 511");
        }
        return address;
    }

    private static void random(Call call) {
        CellType type = CellType.of(call);
        int least = call.has("LEAST") ? call.integer("LEAST", type.least, type.most) : type.least;
        int most = call.has("MOST") ? call.integer("MOST", least, type.most) : type.most;
        long seed = call.run().symbols().number(call.word("SEED"));
        store(
                call,
                type.array(
                        type.count(call, length(call)),
                        index -> least + (int) Long.remainderUnsigned(splitMix(seed, index), most - least + 1)));
    }

    /** Output {@code index} of SplitMix64. It is spelt out so that no release of Java can change it. */
    private static long splitMix(long seed, int index) {
        long z = seed + (index + 1L) * 0x9E3779B97F4A7C15L;
        z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
