package i750.editor;

import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.linker.report.Loop;
import i750.linker.report.Loops;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a file was built into, told from the linked program alone, as it has to be for C. */
final class CompiledLines {
    private static final Pattern LOOP_WORD = Pattern.compile("\\b(for|while|do)\\b");

    private final Workspace workspace;
    private final BuiltProgram unit;
    private final Program program;
    private final LinkedWords linked;
    private final Path file;

    /** What the program's spans call the file. */
    private final String name;

    private CompiledLines(Workspace workspace, BuiltProgram unit, Program program, Path file) {
        this.workspace = workspace;
        this.unit = unit;
        this.program = program;
        this.file = file;
        linked = new LinkedWords(program);
        name = unit.build.dependencies().stream()
                .filter(read -> workspace.texts.key(read).equals(file))
                .findFirst()
                .orElse(file)
                .toString();
    }

    /** Empty until the first program that reads the file links, with its real words. */
    static Optional<CompiledLines> of(Workspace workspace, Path file) {
        return workspace.units(file).stream().findFirst().flatMap(unit -> {
            workspace.packer.pack(unit);
            return unit.program().map(program -> new CompiledLines(workspace, unit, program, file));
        });
    }

    List<LineInfo> lines() {
        Map<Integer, String> loops = loopsByLine();
        List<LineInfo> lines = new ArrayList<>();
        new TreeMap<>(LineFacts.linked(unit, name)).forEach((line, made) -> {
            if (line > 0) {
                lines.add(new LineInfo(
                        line,
                        (int) made.stream().filter(word -> !word.copy()).count(),
                        made.stream()
                                .flatMap(word -> Optional.ofNullable(word.address()).stream())
                                .toList(),
                        made.stream().map(LineFacts.Made::bits).toList(),
                        "",
                        "",
                        loops.getOrDefault(line, ""),
                        ""));
            }
        });
        return lines;
    }

    /** A loop's first word may be of any line of its body, so it goes by its {@code for}, {@code while} or {@code do}. */
    private Map<Integer, String> loopsByLine() {
        var source = workspace.texts.read(file);
        Map<Integer, String> costs = new HashMap<>();
        List<Loop> innerFirst = new ArrayList<>(Loops.of(program));
        innerFirst.sort(Comparator.comparingInt(loop -> loop.body().size()));
        for (Loop loop : innerFirst) {
            List<Integer> free = loop.body().stream()
                    .flatMap(word -> linked.lines(word, name).stream())
                    .filter(line -> line > 0 && line <= source.lineCount() && !costs.containsKey(line))
                    .sorted()
                    .toList();
            free.stream()
                    .filter(line -> LOOP_WORD.matcher(source.line(line)).find())
                    .findFirst()
                    .or(() -> LineFacts.lines(loop.origin(), name).stream()
                            .filter(free::contains)
                            .findFirst())
                    .ifPresent(line -> costs.put(line, loop.brief()));
        }
        return costs;
    }

    /** Every word of the program in source order, under its routine's name, with each loop's cost above its first. */
    List<MicrocodeRow> rows() {
        Map<Integer, String> routines = new HashMap<>();
        for (DebugInfo.Symbol symbol : program.debug().symbols()) {
            Integer number = linked.numberAt(symbol.overlay(), (int) symbol.value());
            if (symbol.kind() == DebugInfo.Kind.CODE
                    && number != null
                    && symbol.name().matches("\\w+")) {
                routines.putIfAbsent(number, symbol.name());
            }
        }
        Set<Integer> targets = new HashSet<>();
        List<String> texts = IntStream.range(0, linked.originals.size())
                .mapToObj(number -> linked.text(number, target -> {
                    targets.add(target);
                    return routines.getOrDefault(target, label(target));
                }))
                .toList();
        Map<DebugInfo.Word, Loop> loops = new HashMap<>();
        Loops.of(program).forEach(loop -> loops.put(loop.head(), loop));
        Map<Integer, List<Integer>> addresses = new HashMap<>();
        program.debug()
                .words()
                .forEach(word -> addresses
                        .computeIfAbsent(linked.numberAt(word.overlay(), word.address()), number -> new ArrayList<>())
                        .add(word.address()));
        List<MicrocodeRow> rows = new ArrayList<>();
        rows.add(new MicrocodeRow("; " + program.debug().words().size() + " words"));
        for (int number = 0; number < texts.size(); number++) {
            DebugInfo.Word word = linked.originals.get(number);
            if (routines.containsKey(number)) {
                rows.add(new MicrocodeRow(""));
                rows.add(new MicrocodeRow(routines.get(number) + ":"));
            }
            if (loops.containsKey(word)) {
                rows.add(new MicrocodeRow("; Loop: " + loops.get(word).brief()));
            }
            String label = targets.contains(number) && !routines.containsKey(number) ? label(number) + ":" : "";
            rows.add(new MicrocodeRow(
                    String.format(Locale.ROOT, "%-7s %-47s %s", label, texts.get(number), linked.comment(number, name)),
                    linked.lines(word, name).stream().filter(line -> line > 0).toList(),
                    addresses.getOrDefault(number, List.of())));
        }
        return rows;
    }

    private static String label(int number) {
        return "L" + (number + 1);
    }
}
