package i750.linker.report;

import i750.isa.Numbers;
import i750.isa.image.DebugInfo;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The program by address: how full the memories are, each symbol's value, the loops, and what stands where. */
public final class MapFile {
    private MapFile() {}

    public static String of(Program program) {
        return Sections.title(program)
                + Sections.memory(program)
                + symbols(program.debug())
                + blocks(program.debug())
                + Sections.loops(Loops.of(program))
                + words(program);
    }

    private static String symbols(DebugInfo debug) {
        Columns rows = new Columns();
        rows.row("value", "kind", "scope", "name", "line", "copies at");
        debug.symbols().stream()
                .sorted(Comparator.comparing(DebugInfo.Symbol::kind)
                        .thenComparingInt(DebugInfo.Symbol::overlay)
                        .thenComparingLong(DebugInfo.Symbol::value))
                .map(symbol -> List.of(
                        value(symbol),
                        symbol.kind().name().toLowerCase(Locale.ROOT),
                        symbol.global() ? "global" : "file",
                        symbol.name(),
                        Sections.line(symbol.origin()),
                        debug.places(symbol).stream()
                                .skip(1)
                                .map(Sections::address)
                                .collect(Collectors.joining(" "))))
                // Each source has its own copy of a constant from an include or an option.
                .distinct()
                .forEach(rows::row);
        return debug.symbols().isEmpty() ? "" : Sections.section("Symbols (constants are decimal)", rows);
    }

    private static String blocks(DebugInfo debug) {
        Columns rows = new Columns();
        rows.row("line", "words", "variables", "spills", "spills at");
        for (PackedBlock block : debug.blocks()) {
            int spills = block.spills();
            String last = spills > 1 ? "-" + Sections.address(block.spillsAt() + spills - 1) : "";
            rows.row(
                    Sections.line(block.origin()),
                    "" + block.words().size(),
                    "" + block.variables().size(),
                    "" + spills,
                    spills == 0 ? "-" : Sections.address(block.spillsAt()) + last);
        }
        return debug.blocks().isEmpty() ? "" : Sections.section("Packed blocks", rows);
    }

    private static String value(DebugInfo.Symbol symbol) {
        return switch (symbol.kind()) {
            case CODE, DATA, TABLE -> Sections.address(symbol.overlay(), symbol.value());
            case OVERLAY, CONSTANT -> Long.toString(symbol.value());
        };
    }

    private static String words(Program program) {
        List<Placed> words = Placed.all(program).stream()
                .sorted(Comparator.comparingInt(word -> Placed.key(word.place())))
                .toList();
        Columns rows = new Columns();
        rows.row("addr", "word", "line", "source");
        for (Placed word : words) {
            rows.row(
                    Sections.address(word.place()),
                    Numbers.digits(word.bits(), 48),
                    Sections.line(word.place().origin()),
                    Sections.source(word).strip());
        }
        return Sections.section("Microcode", rows);
    }
}
