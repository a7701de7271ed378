package i750.host.script;

import i750.isa.Format;
import i750.isa.image.Program;
import i750.simulator.board.Location;
import i750.simulator.board.Locations;
import java.util.List;
import java.util.function.LongConsumer;

/** The commands that load the processor and set its registers. */
final class ProcessorCommands {
    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "load FILE...",
                    "Loads a `.bin`, or builds `.uc` and `.c` sources or an `i750.toml`, and sets the format and"
                            + " `pc` from it. It loads the resident part and the data, and no overlay. `-D NAME=VALUE` after the files defines a"
                            + " constant for the build.",
                    call -> call.board().pb.load(call.program().image())),
            new ScriptCommand(
                    "overlay NAME",
                    "Loads one of the program's overlays into microcode RAM.",
                    ProcessorCommands::overlay),
            new ScriptCommand(
                    "format pb|pa",
                    "Selects the instruction format.",
                    call -> call.board().pb.code.setFormat(call.has("pa") ? Format.PA : Format.PB)),
            new ScriptCommand("ucode ADDR WORD...", "Stores 48-bit words in microcode RAM.", call -> {
                int address = ramAddress(call);
                for (Word word : call.words("WORD")) {
                    call.board().pb.code.store(address++, call.value(word, 48));
                }
            }),
            new ScriptCommand("dram ADDR WORD...", "Stores words in data RAM.", call -> {
                int address = ramAddress(call);
                for (Word word : call.words("WORD")) {
                    call.board().pb.data[address++] = (int) call.value(word, 16);
                }
            }),
            new ScriptCommand(
                    "set NAME=VALUE...",
                    "Writes each bus destination, `.reg` name or chip register in turn, with its side effects, in no"
                            + " time. `pc` loads at once. `a`, `b`, `alu`, `shift` and `flags` are set directly."
                            + " `in1=ADDR` writes `in1-hi` and then `in1-lo`, and likewise the other pointers.",
                    call -> call.pairs().forEach(pair -> set(call, pair))));

    private ProcessorCommands() {}

    /** The ADDR of a command with WORDs, which must all fall within the 512. */
    static int ramAddress(Call call) {
        int address = call.integer("ADDR", 0, Format.RAM_WORDS - 1);
        if (call.words("WORD").size() > Format.RAM_WORDS - address) {
            throw call.words("WORD").get(Format.RAM_WORDS - address).error("this word is past the RAM's last, 511");
        }
        return address;
    }

    static Location location(Call call, Word name) {
        Locations locations = new Locations(call.board());
        ScriptSymbols symbols = call.run().symbols();
        return locations
                .find(name.text())
                .or(() -> symbols.alias(name.text()).map(locations::of))
                .orElseThrow(() -> symbols.noRegister(name, locations.names()));
    }

    private static void set(Call call, ScriptStatement.Pair pair) {
        if (!pair.assigns()) {
            throw pair.operator().error("`set` takes NAME=VALUE");
        }
        Location location = location(call, pair.name());
        LongConsumer writer = location.writer();
        if (writer == null) {
            throw pair.name()
                    .error(
                            location.name().startsWith("shift-")
                                    ? location.name() + " needs both buses; set `shift` to the result"
                                    : location.name() + " cannot be written");
        }
        writer.accept(call.value(pair.value(), location.bits()));
    }

    private static void overlay(Call call) {
        Word name = call.word("NAME");
        Program program = call.run().symbols().withOverlay(name);
        call.board().pb.load(program.image(), program.debug().overlays().indexOf(name.text()) + 1);
    }
}
