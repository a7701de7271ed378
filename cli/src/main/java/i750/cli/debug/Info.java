package i750.cli.debug;

import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.FrameScope;
import i750.debugger.session.ProgramSymbol;
import i750.debugger.session.SourceValue;
import i750.debugger.session.Status;
import i750.debugger.session.Variable;
import i750.debugger.trace.Cells;
import i750.debugger.trace.Execution;
import i750.isa.Numbers;
import i750.isa.image.DebugInfo;
import i750.media.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code info} command. */
final class Info {
    static final String SUMMARY =
            "`breakpoints`, `registers`, `locals`, `globals`, a unit or chip such as `fifos`, `decoder` or `kaga`, one"
                    + " register by field, `all-registers`, `displays`, `symbols`, `overlays`, `sources` or `history`.";

    private static final List<String> TOPICS = List.of(
            "breakpoints",
            "registers",
            "watchpoints",
            "all-registers",
            "displays",
            "symbols",
            "overlays",
            "locals",
            "globals",
            "sources",
            "history");

    private static final int WIDTH = 80;
    private static final double MEGABYTE = 1 << 20;

    private Info() {}

    /** What can follow {@code info}. */
    static List<String> topics(Debugger debugger) {
        return Stream.concat(TOPICS.stream(), debugger.registers().stream().map(Info::key))
                .distinct()
                .toList();
    }

    static void show(Console console, String text) {
        String first = Arguments.first(text);
        String rest = Arguments.afterFirst(text);
        // `a` is the ALU's latch, and not short for all-registers.
        String topic = TOPICS.stream()
                .filter(name -> name.startsWith(first) && !first.equals("a"))
                .findFirst()
                .orElse("");
        switch (topic) {
            case "breakpoints", "watchpoints" -> console.points.list();
            case "all-registers" -> console.ask(Debugger::registers).forEach(group -> group(console, group));
            case "displays" -> displays(console);
            case "symbols" ->
                console.ask(Debugger::symbolsWithOverlays).stream()
                        .map(Info::symbol)
                        .distinct()
                        .forEach(console::print);
            case "locals" -> variables(console, FrameScope::locals);
            case "globals" -> variables(console, FrameScope::globals);
            case "overlays" -> overlays(console);
            case "sources" -> console.ask(Debugger::files).forEach(console::print);
            case "history" -> history(console, console.ask(Debugger::status));
            case "registers" -> registers(console, rest.isEmpty() ? Cells.REGISTERS : rest);
            default -> registers(console, text);
        }
    }

    private static String symbol(ProgramSymbol entry) {
        DebugInfo.Symbol symbol = entry.symbol();
        String line = String.format(
                Locale.ROOT,
                "%-10s %-8s %s",
                symbol.value() < 0 ? Long.toString(symbol.value()) : Numbers.wide(symbol.value(), 9),
                symbol.kind().name().toLowerCase(Locale.ROOT),
                symbol.name());
        ProgramSymbol.Overlay overlay = entry.overlay();
        if (overlay == null) {
            return line;
        }
        String where = symbol.kind() == DebugInfo.Kind.OVERLAY ? "" : "in overlay " + overlay.name() + ", ";
        return line + " (" + where + presence(overlay) + ")";
    }

    private static void variables(Console console, Function<FrameScope, List<SourceValue>> which) {
        console.with(debugger -> {
            List<SourceValue> variables = which.apply(debugger.scope(console.frame, false));
            if (variables.isEmpty()) {
                console.print("No variable is in reach here.");
            }
            variables.forEach(variable -> console.print(ConsoleTexts.variable(variable)));
        });
    }

    private static void overlays(Console console) {
        List<String> lines = console.ask(Debugger::symbolsWithOverlays).stream()
                .map(ProgramSymbol::overlay)
                .filter(Objects::nonNull)
                .map(overlay -> overlay.name() + ": " + presence(overlay))
                .distinct()
                .toList();
        console.print(lines.isEmpty() ? "No overlays are known." : String.join("\n", lines));
    }

    private static String presence(ProgramSymbol.Overlay overlay) {
        return overlay.presence().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static void registers(Console console, String names) {
        List<Variable.Group> groups = console.ask(Debugger::registers);
        for (String name : names.split("\\s+", -1)) {
            String lower = name.toLowerCase(Locale.ROOT);
            List<Variable> single = groups.stream()
                    .flatMap(group -> group.variables().stream())
                    .filter(variable -> variable.name().equalsIgnoreCase(name)
                            || variable.aliases().contains(name))
                    .toList();
            List<Variable.Group> units =
                    groups.stream().filter(group -> key(group).contains(lower)).toList();
            if (single.isEmpty() && units.isEmpty()) {
                throw new DebugException("info shows a register, or " + String.join(", ", console.ask(Info::topics)));
            }
            if (single.isEmpty()) {
                units.forEach(group -> group(console, group));
            } else {
                single.forEach(variable -> register(console, variable));
            }
        }
    }

    private static String key(Variable.Group group) {
        return group.title().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
    }

    private static void register(Console console, Variable variable) {
        console.print(name(variable) + " = " + Numbers.hex(variable.value(), variable.bits()) + " (" + variable.value()
                + ")");
        variable.fields()
                .forEach(field -> console.print(String.format(
                        Locale.ROOT, "   %-14s %5d  %s", field.name(), field.get(variable.value()), field.doc())));
    }

    /** As many to a line as fit. */
    private static void group(Console console, Variable.Group group) {
        int names = group.variables().stream()
                .mapToInt(variable -> name(variable).length())
                .max()
                .orElse(1);
        List<String> cells = new ArrayList<>();
        for (Variable variable : group.variables()) {
            String value = switch (variable.name()) {
                case "cycles" -> Long.toString(variable.value());
                case "flags" -> Execution.flagLetters((int) variable.value());
                default -> Numbers.hex(variable.value(), variable.bits());
            };
            cells.add(String.format(Locale.ROOT, "%-" + names + "s %s", name(variable), value));
        }
        int width = cells.stream().mapToInt(String::length).max().orElse(1) + 3;
        int across = Math.max(1, WIDTH / width);
        console.print(group.title());
        for (int i = 0; i < cells.size(); i += across) {
            console.print(cells.subList(i, Math.min(cells.size(), i + across)).stream()
                    .map(cell -> cell + " ".repeat(width - cell.length()))
                    .collect(Collectors.joining("", "   ", ""))
                    .stripTrailing());
        }
    }

    private static String name(Variable variable) {
        return variable.name()
                + (variable.aliases().isEmpty() ? "" : " (" + String.join(", ", variable.aliases()) + ")");
    }

    private static void displays(Console console) {
        console.ask(Debugger::screens).forEach(screen -> {
            Picture picture = screen.picture();
            console.print(screen.id() + ": " + (screen.whyStopped().isEmpty() ? "running" : screen.whyStopped())
                    + (picture == null
                            ? ""
                            : "; " + picture.width() + "x" + picture.height() + ", " + screen.fields() + " fields"));
        });
    }

    private static void history(Console console, Status status) {
        console.print(String.format(
                Locale.ROOT,
                "At cycle %d of case %d. History runs from cycle %d of case %d to cycle %d of case %d, in %.1f MB.",
                status.now().cycle(),
                status.now().test() + 1,
                status.first().cycle(),
                status.first().test() + 1,
                status.latest().cycle(),
                status.latest().test() + 1,
                status.historyBytes() / MEGABYTE));
    }
}
