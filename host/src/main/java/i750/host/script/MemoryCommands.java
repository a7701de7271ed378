package i750.host.script;

import i750.common.file.InputFiles;
import i750.isa.Numbers;
import i750.isa.image.BinFile;
import i750.media.Picture;
import i750.media.Pictures;
import i750.media.Planes;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import java.util.Arrays;
import java.util.List;

/** The commands that move bytes in and out of VRAM, and write on the bus. */
final class MemoryCommands {
    static final int LONGEST_SIDE = 8192;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "vram ADDR bytes HEX",
                    "Stores bytes, given as one string of hex digits.",
                    call -> store(call, call.bytes("HEX"))),
            new ScriptCommand(
                    "vram ADDR file PATH [OFFSET LENGTH]",
                    "Stores a file's bytes, or some of them.",
                    call -> store(call, file(call))),
            new ScriptCommand("vram ADDR fill LENGTH HEX", "Repeats a pattern of bytes.", call -> {
                byte[] pattern = call.bytes("HEX");
                byte[] bytes = new byte[length(call)];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = pattern[i % pattern.length];
                }
                store(call, bytes);
            }),
            new ScriptCommand(
                    "vram ADDR program FILE...",
                    "Stores the `.bin` of whatever `load` takes, an `i750.toml` too, for resident microcode to load.",
                    call -> store(call, BinFile.write(call.program().image()))),
            new ScriptCommand(
                    "vram ADDR picture PATH grey|rgb|yuv|yvu9",
                    "Stores a PNG or JPEG as planes of bytes, one after another: brightness; red, green and blue; Y, U"
                            + " and V; or Y with V and U at a quarter of the width and height.",
                    call -> store(call, planes(call).split(Pictures.read(call.input("PATH"))))),
            new ScriptCommand(
                    "vram size MEGABYTES",
                    "Fits 1 to 15 MB of VRAM. A fresh board has 2.",
                    call -> call.board().bus.resize(call.integer("MEGABYTES", 1, Bus.MAX_VRAM >> 20) << 20)),
            new ScriptCommand(
                    "write8|write16|write32 ADDR VALUE...",
                    "Writes at rising addresses on the bus: VRAM or a chip's registers.",
                    MemoryCommands::write),
            new ScriptCommand(
                    "save vram ADDR LENGTH PATH",
                    "Writes bytes to a file.",
                    call -> call.save("PATH", fetch(call, length(call)))),
            new ScriptCommand(
                    "save picture ADDR WIDTH HEIGHT grey|rgb|yuv|yvu9 PATH",
                    "Writes planes, laid out as `vram ADDR picture` stores them, as a PNG.",
                    call -> {
                        int width = call.integer("WIDTH", 1, LONGEST_SIDE);
                        int height = call.integer("HEIGHT", 1, LONGEST_SIDE);
                        Planes planes = planes(call);
                        Picture picture = planes.join(fetch(call, planes.size(width, height)), width, height);
                        call.savePicture("PATH", () -> picture);
                    }));

    private MemoryCommands() {}

    static int length(Call call) {
        return call.integer("LENGTH", 0, Bus.MAX_VRAM);
    }

    /** A copy of {@code length} bytes of VRAM from ADDR. */
    static byte[] fetch(Call call, int length) {
        int address = within(call, length);
        return Arrays.copyOfRange(call.board().bus.vram, address, address + length);
    }

    /** The bytes in an access, from a keyword such as {@code write16}. */
    static int width(Call call, String verb) {
        return call.has(verb + "8") ? 1 : call.has(verb + "16") ? 2 : 4;
    }

    static void store(Call call, byte[] bytes) {
        call.board().bus.writeBlock(Master.HOST, within(call, bytes.length), bytes, 0, bytes.length);
    }

    static int within(Call call, int length) {
        int address = call.address("ADDR");
        int size = call.board().bus.vram.length;
        if (length > size - address) {
            throw call.word("ADDR")
                    .error(length + " bytes from " + Numbers.hex(address) + " run past the end of VRAM, which has "
                            + (size >> 20) + " MB");
        }
        return address;
    }

    static Planes planes(Call call) {
        return call.choice(Planes.class).orElseThrow();
    }

    /** The bytes of the file at PATH: all, or LENGTH from OFFSET. */
    static byte[] file(Call call) {
        return call.has("OFFSET")
                ? InputFiles.part(call.input("PATH"), call.number("OFFSET", 0, Long.MAX_VALUE), length(call))
                : InputFiles.bytes(call.input("PATH"), Bus.MAX_VRAM);
    }

    private static void write(Call call) {
        int width = width(call, "write");
        int address = call.address("ADDR");
        for (Word word : call.words("VALUE")) {
            call.board().write(address, width, (int) call.value(word, 8 * width));
            address += width;
        }
    }
}
