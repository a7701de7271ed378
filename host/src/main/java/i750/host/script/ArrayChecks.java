package i750.host.script;

import i750.common.file.FileFormat;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.Numbers;
import java.util.List;

/** The commands that compare an array in VRAM or data RAM with numbers or with a file. */
final class ArrayChecks {
    private static final String RAW_HELP = "the file is not decoded; `expect picture` compares with a picture";

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "expect vram ADDR u8|s8|u16|s16 VALUE... [within TOLERANCE]",
                    "Compares an array, and names the first value that differs by more than TOLERANCE.",
                    ArrayChecks::values),
            new ScriptCommand(
                    "expect dram ADDR u16|s16 VALUE... [within TOLERANCE]",
                    "Likewise in data RAM.",
                    ArrayChecks::values),
            new ScriptCommand(
                    "expect vram ADDR file PATH [OFFSET LENGTH] [u8|s8|u16|s16] [within TOLERANCE]",
                    "Compares VRAM with a file's bytes, or some of them. `save vram` writes such a file.",
                    ArrayChecks::file),
            new ScriptCommand(
                    "expect dram ADDR file PATH [OFFSET LENGTH] [u16|s16] [within TOLERANCE]",
                    "Likewise data RAM, with a file as `save dram` writes it.",
                    ArrayChecks::file));

    private ArrayChecks() {}

    private static void values(Call call) {
        CellType type = CellType.of(call);
        byte[] wanted = type.values(call);
        byte[] actual = ArrayCommands.fetch(call, wanted.length);
        ArrayMismatch.of(call, type, actual, wanted).ifPresent(mismatch -> {
            throw call.words("VALUE").get(mismatch.first()).error(describe(call, mismatch, actual, "expected", wanted));
        });
    }

    private static void file(Call call) {
        Word path = call.word("PATH");
        byte[] wanted = MemoryCommands.file(call);
        if (wanted.length == 0 && !call.has("LENGTH")) {
            throw path.error("the file is empty, so there is nothing to compare");
        }
        byte[] actual = ArrayCommands.fetch(call, wanted.length);
        ArrayMismatch.of(call, CellType.of(call), actual, wanted).ifPresent(mismatch -> {
            boolean asBytes = call.has("vram") && call.choice(CellType.class).isEmpty() && !call.has("within");
            String message = asBytes
                    ? ExpectCommands.differsFrom(call, mismatch.first(), actual, wanted) + "; "
                            + mismatch.count("bytes")
                    : describe(call, mismatch, actual, "expected", wanted);
            throw new InputException(Diagnostic.error(path.span(), message)
                    .withHelp(FileFormat.of(wanted).isPicture() ? RAW_HELP : null));
        });
    }

    /** Names the first value that differs. {@code source} leads up to the wanted one. */
    static String describe(Call call, ArrayMismatch mismatch, byte[] actual, String source, byte[] wanted) {
        CellType type = CellType.of(call);
        int index = mismatch.first();
        int address = call.address("ADDR");
        String place = call.has("dram")
                ? "data word " + Numbers.hex(address + index)
                : "VRAM " + Numbers.bus(address + index * type.bytes);
        return "value " + index + ", at " + place + ", is " + type.get(actual, index) + ", " + source + " "
                + type.get(wanted, index) + "; " + mismatch.summary("values");
    }
}
