package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.Numbers;
import i750.simulator.board.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;

/** The commands that compare the board with what the script expects, or show it. */
final class ExpectCommands {
    private static final int SHOWN = 8;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "expect NAME=VALUE...",
                    "Compares without side effects: any register or `.reg` name, `a`, `b`, `alu`, `shift`, `pc`,"
                            + " `flags` (`cc & 0x1E`), `cycles` (since the case began), or a moving pointer such as"
                            + " `in1`. `-lo`, `-hi` and `mcodeN` give the value last written. `<`, `<=`, `>`, `>=`"
                            + " and `!=` work too. They compare as unsigned, unless the bound is negative.",
                    ExpectCommands::registers),
            new ScriptCommand(
                    "expect signed NAME=VALUE...",
                    "Likewise, as signed whatever the bound.",
                    ExpectCommands::registers),
            new ScriptCommand(
                    "expect ucode ADDR WORD...",
                    "Compares microcode RAM.",
                    call -> words(call, "microcode", 48, call.board().pb.code::word)),
            new ScriptCommand(
                    "expect dram ADDR WORD...",
                    "Compares data RAM.",
                    call -> words(call, "data", 16, address -> call.board().pb.data[address])),
            new ScriptCommand("expect vram ADDR bytes HEX", "Compares VRAM.", ExpectCommands::bytes),
            new ScriptCommand(
                    "expect vram ADDR LENGTH crc32 VALUE",
                    "Compares the CRC of VRAM, which is zlib's.",
                    call -> compareCrc(call, "the CRC", MemoryCommands.fetch(call, MemoryCommands.length(call)))),
            new ScriptCommand(
                    "expect read8|read16|read32 ADDR VALUE",
                    "Reads on the bus, with the side effects, and compares.",
                    call -> compare(
                            call,
                            "the read of " + Numbers.hex(call.address("ADDR")),
                            read(call),
                            8 * MemoryCommands.width(call, "read"))),
            new ScriptCommand(
                    "print NAME...", "Prints anything that `expect NAME=VALUE` can compare.", ExpectCommands::print));

    private ExpectCommands() {}

    static long read(Call call) {
        return Integer.toUnsignedLong(call.board().read(call.address("ADDR"), MemoryCommands.width(call, "read")));
    }

    private static void registers(Call call) {
        List<Diagnostic> failures = new ArrayList<>();
        for (ScriptStatement.Pair pair : call.pairs()) {
            Location location = ProcessorCommands.location(call, pair.name());
            boolean signed = call.has("signed") || call.run().symbols().number(pair.value()) < 0;
            int spare = signed ? Long.SIZE - location.bits() : 0;
            long actual = inspect(location, pair.name()) << spare >> spare;
            long wanted = call.value(pair.value(), location.bits()) << spare >> spare;
            String bound = switch (pair.operator().text()) {
                case "<" -> actual < wanted ? null : "less than ";
                case "<=" -> actual <= wanted ? null : "at most ";
                case ">" -> actual > wanted ? null : "more than ";
                case ">=" -> actual >= wanted ? null : "at least ";
                case "!=" -> actual != wanted ? null : "anything but ";
                default -> actual == wanted ? null : "";
            };
            if (bound != null) {
                failures.add(Diagnostic.error(
                        pair.name().span().to(pair.value().span()),
                        differs(pair.name().text(), actual, bound, wanted)));
            }
        }
        failIfAny(failures);
    }

    static long inspect(Location location, Word name) {
        LongSupplier reader = location.reader();
        if (reader == null || location.isPort()) {
            throw name.error(location.name() + " is a port, not a register, so it has no value to look at");
        }
        return reader.getAsLong();
    }

    private static void print(Call call) {
        List<String> parts = new ArrayList<>();
        for (Word name : call.words("NAME")) {
            parts.add(name.text() + " = " + both(inspect(ProcessorCommands.location(call, name), name)));
        }
        if (!call.run().isReplaying()) {
            call.run().environment().printer().accept(String.join(", ", parts));
        }
    }

    private static void words(Call call, String memory, int bits, IntToLongFunction actual) {
        int address = ProcessorCommands.ramAddress(call);
        List<Diagnostic> failures = new ArrayList<>();
        for (Word word : call.words("WORD")) {
            long wanted = call.value(word, bits);
            if (actual.applyAsLong(address) != wanted && failures.size() < SHOWN) {
                String what = memory + " word " + Numbers.hex(address);
                failures.add(Diagnostic.error(word.span(), differs(what, actual.applyAsLong(address), "", wanted)));
            }
            address++;
        }
        failIfAny(failures);
    }

    private static void bytes(Call call) {
        byte[] wanted = call.bytes("HEX");
        byte[] actual = MemoryCommands.fetch(call, wanted.length);
        int at = Arrays.mismatch(wanted, actual);
        if (at >= 0) {
            Word hex = call.word("HEX");
            int column = hex.text().length() - 2 * (wanted.length - at);
            throw hex.part(column, column + 2).error(differsFrom(call, at, actual, wanted));
        }
    }

    /** Shows a few bytes from {@code at}, the first that differs. */
    static String differsFrom(Call call, int at, byte[] actual, byte[] wanted) {
        int end = Math.min(wanted.length, at + SHOWN);
        return "VRAM from " + Numbers.bus(call.address("ADDR") + at) + " is " + Numbers.digits(actual, at, end)
                + ", expected " + Numbers.digits(wanted, at, end);
    }

    /** Fails unless {@code actual} is the command's VALUE. */
    static void compare(Call call, String what, long actual, int bits) {
        long wanted = call.value(call.word("VALUE"), bits);
        if (actual != wanted) {
            throw call.word("VALUE").error(differs(what, actual, "", wanted));
        }
    }

    static void compareCrc(Call call, String what, byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        compare(call, what, crc.getValue(), 32);
    }

    private static String differs(String what, long actual, String bound, long wanted) {
        return what + " is " + both(actual) + ", expected " + bound + both(wanted);
    }

    static String both(long value) {
        return value < 10 ? Long.toString(value) : Numbers.hex(value) + " (" + value + ")";
    }

    static void failIfAny(List<Diagnostic> failures) {
        if (!failures.isEmpty()) {
            throw new InputException(failures);
        }
    }
}
