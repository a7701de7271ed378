package i750.editor;

import i750.assembler.object.CodeWord;
import i750.assembler.object.Value;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.SyntaxTree;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Traffic;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import i750.linker.report.Loop;
import i750.linker.report.Loops;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the lines of a file were made into: words, addresses, bus use and loops. */
final class LineFacts {
    /** One word, at an address or, before linking, with its address fields zero. */
    record Made(long bits, @Nullable Integer address, boolean copy) {}

    private LineFacts() {}

    static List<LineInfo> of(Workspace workspace, Path file) {
        if (workspace.texts.language(file) != Language.MICROCODE) {
            return List.of();
        }
        return workspace.module(file).map(module -> of(module, file)).orElse(List.of());
    }

    private static List<LineInfo> of(AssembledSource module, Path file) {
        String name = module.nameOf(file);
        Map<Integer, List<Integer>> addresses = new HashMap<>();
        Map<Integer, List<Long>> encoded = new HashMap<>();
        Map<Integer, String> loops = new HashMap<>();
        module.unit.build.program().ifPresent(program -> {
            Map<Integer, Map<Integer, Long>> parts = new HashMap<>();
            for (DebugInfo.Word word : program.debug().words()) {
                for (int line : lines(word.origin(), name)) {
                    addresses.computeIfAbsent(line, unused -> new ArrayList<>()).add(word.address());
                    encoded.computeIfAbsent(line, unused -> new ArrayList<>()).add(bits(program, word, parts));
                }
            }
            for (Loop loop : Loops.of(program)) {
                lines(loop.head().origin(), name).forEach(line -> loops.putIfAbsent(line, loop.cost()));
            }
        });
        List<LineInfo> facts = new ArrayList<>();
        for (Node.Line line :
                SyntaxTree.lines(Objects.requireNonNull(module.tree(file)).nodes())) {
            List<CodeWord> words = module.index.words(name, line.number());
            if (!words.isEmpty()) {
                List<List<String>> uses = words.stream()
                        .map(word -> traffic(module.index.format(), word))
                        .distinct()
                        .toList();
                List<String> use = uses.size() == 1 ? uses.get(0) : List.of("", "");
                facts.add(new LineInfo(
                        line.number(),
                        words.size(),
                        addresses.getOrDefault(line.number(), List.of()),
                        encoded.getOrDefault(
                                line.number(),
                                words.stream().map(CodeWord::bits).toList()),
                        use.get(0),
                        use.get(1),
                        loops.getOrDefault(line.number(), "")));
            }
        }
        return facts;
    }

    /** What each bus carries. A constant that only the linker knows goes by its name. */
    private static List<String> traffic(Format format, CodeWord word) {
        Instruction does = Instruction.decode(format, word.bits());
        Traffic a = Traffic.on(DataBus.A, does);
        if (word.literal() != null) {
            a = a.naming(
                    word.literal() instanceof Value.Name label
                            ? label.origin().span().text()
                            : "address");
        }
        return List.of(a.text(), Traffic.on(DataBus.B, does).text());
    }

    /** The words of one line: as linked if the program links. */
    static List<Made> words(AssembledSource module, Path file, int line) {
        String name = module.nameOf(file);
        if (module.unit.build.program().isEmpty()) {
            return module.index.words(name, line).stream()
                    .map(word -> new Made(word.bits(), null, false))
                    .toList();
        }
        Program program = module.unit.build.program().get();
        Map<Integer, Map<Integer, Long>> parts = new HashMap<>();
        List<Made> made = new ArrayList<>();
        for (DebugInfo.Word word : program.debug().words()) {
            if (lines(word.origin(), name).contains(line)) {
                made.add(new Made(bits(program, word, parts), word.address(), word.copy()));
            }
        }
        return made;
    }

    /** {@code parts} keeps the words of each overlay that has been asked for. */
    private static long bits(Program program, DebugInfo.Word word, Map<Integer, Map<Integer, Long>> parts) {
        return parts.computeIfAbsent(word.overlay(), number -> program.image().words(Image.Memory.CODE, number))
                .getOrDefault(word.address(), 0L);
    }

    /** The lines of {@code file} that a word comes from, itself or through a call. */
    private static Set<Integer> lines(Origin origin, String file) {
        Set<Integer> lines = new HashSet<>();
        for (Origin at = origin;
                at != null;
                at = at.via() == null ? null : at.via().site()) {
            if (at.span().file().equals(file)) {
                lines.add(at.span().line());
            }
        }
        return lines;
    }
}
