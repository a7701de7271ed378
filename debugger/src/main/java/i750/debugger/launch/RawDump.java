package i750.debugger.launch;

import i750.assembler.dis.Disassembler;
import i750.assembler.scan.DumpLayout;
import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.image.Program;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a file that holds instruction words and nothing else. */
final class RawDump {
    private RawDump() {}

    /**
     * The program in {@code bytes}, which are the whole of {@code file}.
     *
     * @param layout written as for {@code i750 dis}; null for what {@code --emit raw} writes
     * @throws InputException if the layout is wrong, or the bytes are not a program's worth of whole words
     */
    static Program read(Path file, byte[] bytes, Format format, @Nullable String layout) {
        DumpLayout shape;
        try {
            shape = layout == null ? DumpLayout.RAW : DumpLayout.parse(layout);
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), "the layout is wrong: " + e.getMessage());
        }
        int count = shape.wordsIn(bytes.length);
        if (count == 0 || count > format.capacity() || bytes.length > count * shape.spacing()) {
            throw new InputException(
                    file.toString(),
                    "this is neither a .bin program nor a raw dump of 1 to " + format.capacity() + " words of "
                            + shape.spacing() + " bytes; it has " + bytes.length + " bytes",
                    "`i750 dis --scan` finds microcode inside a larger file");
        }
        return Disassembler.ofDump(format, shape.words(bytes, 0, count), 0);
    }
}
