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
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.linker.report.Loop;
import i750.linker.report.Loops;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the lines of a file were made into: words, addresses, bus use and loops. */
final class LineFacts {
    /** One word, at an address or, before linking, with its address fields zero. */
    record Made(long bits, @Nullable Integer address, boolean copy) {}

    private LineFacts() {}

    static List<LineInfo> of(Workspace workspace, Path file) {
        if (workspace.texts.language(file) == Language.C) {
            return CompiledLines.of(workspace, file).map(CompiledLines::lines).orElse(List.of());
        }
        if (workspace.texts.language(file) != Language.MICROCODE) {
            return List.of();
        }
        Optional<AssembledSource> module = workspace.module(file);
        module.ifPresent(found -> workspace.packer.pack(found.unit));
        return module.map(found -> of(found, file)).orElse(List.of());
    }

    private static List<LineInfo> of(AssembledSource module, Path file) {
        String name = module.nameOf(file);
        Map<Integer, List<Made>> linked = linked(module.unit, name);
        Map<Integer, String> loops = loops(module, name);
        PackedWords packed = new PackedWords(module, name);
        List<LineInfo> facts = new ArrayList<>();
        for (Node.Line line :
                SyntaxTree.lines(Objects.requireNonNull(module.tree(file)).nodes())) {
            int number = line.number();
            boolean standsIn = module.assembly.isProvisional() && PackedWords.isPacked(module, file, number);
            List<CodeWord> words = standsIn ? List.of() : module.index.words(name, number);
            String share = packed.label(number);
            if (words.isEmpty() && share.isEmpty() && !loops.containsKey(number)) {
                continue;
            }
            List<List<String>> uses = words.stream()
                    .map(word -> traffic(module.index.format(), word))
                    .distinct()
                    .toList();
            List<String> use = uses.size() == 1 ? uses.get(0) : List.of("", "");
            List<Made> made = linked.getOrDefault(number, List.of());
            facts.add(new LineInfo(
                    number,
                    words.size(),
                    made.stream().map(Made::address).filter(Objects::nonNull).toList(),
                    made.isEmpty()
                            ? words.stream().map(CodeWord::bits).toList()
                            : made.stream().map(Made::bits).toList(),
                    share.isEmpty() || packed.uses(number, PackedBlock.Slot.A_BUS) ? use.get(0) : "",
                    share.isEmpty() || packed.uses(number, PackedBlock.Slot.B_BUS) ? use.get(1) : "",
                    loops.getOrDefault(number, ""),
                    share));
        }
        return facts;
    }

    /** For each line of {@code file}, the linked words that it makes or has a clause in, with their copies. */
    static Map<Integer, List<Made>> linked(BuiltProgram unit, String file) {
        Map<Integer, List<Made>> made = new HashMap<>();
        unit.program().ifPresent(program -> {
            LinkedWords linked = new LinkedWords(program);
            for (DebugInfo.Word word : program.debug().words()) {
                linked.lines(word, file)
                        .forEach(line -> made.computeIfAbsent(line, unused -> new ArrayList<>())
                                .add(new Made(linked.bits(word), word.address(), word.copy())));
            }
        });
        return made;
    }

    /** The cost and bound of each loop, by its first line. */
    private static Map<Integer, String> loops(AssembledSource module, String file) {
        Map<Integer, String> loops = new HashMap<>();
        for (Loop loop : module.unit.program().map(Loops::of).orElse(List.of())) {
            lines(loop.origin(), file).forEach(line -> loops.putIfAbsent(line, loop.brief()));
        }
        return loops;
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
        return module.unit.program().isPresent()
                ? linked(module.unit, name).getOrDefault(line, List.of())
                : module.index.words(name, line).stream()
                        .map(word -> new Made(word.bits(), null, false))
                        .toList();
    }

    /** The lines of {@code file} that a word comes from, itself or through a call. */
    static Set<Integer> lines(Origin origin, String file) {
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
