package i750.editor;

import i750.assembler.index.Definition;
import i750.isa.Numbers;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says which words the lines of packed blocks went into. A block's words are numbered from 1, in the order of the listing:
 * the linker scatters their addresses.
 */
final class PackedWords {
    /** The most words that a hover lists. */
    private static final int MOST_LISTED = 40;

    /** Those words of one block that work for a line, counted from 0. */
    private record Share(PackedBlock block, BitSet words) {}

    private final AssembledSource module;
    private final String file;
    private final List<PackedBlock> blocks;
    private final Map<Integer, List<Share>> byLine = new HashMap<>();

    /** {@code file} is named as the module's index names it. */
    PackedWords(AssembledSource module, String file) {
        this.module = module;
        this.file = file;
        blocks = module.unit
                .program()
                .map(program -> program.debug().blocks())
                .orElseGet(() -> module.assembly
                        .object()
                        .filter(unused -> !module.assembly.isProvisional())
                        .map(object -> object.blocks())
                        .orElse(List.of()));
        for (PackedBlock block : blocks) {
            Map<Integer, BitSet> words = new HashMap<>();
            for (int number = 0; number < block.words().size(); number++) {
                for (Origin origin : block.words().get(number).lines()) {
                    for (int line : LineFacts.lines(origin, file)) {
                        words.computeIfAbsent(line, unused -> new BitSet()).set(number);
                    }
                }
            }
            if (block.origin().span().file().equals(file)) {
                words.computeIfAbsent(block.origin().span().line(), unused -> new BitSet())
                        .set(0, block.words().size());
            }
            words.forEach((line, own) ->
                    byLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(new Share(block, own)));
        }
    }

    /** Whether a line is in a packed block. */
    static boolean isPacked(AssembledSource module, Path file, int line) {
        return module.index.hasBlocks() && module.index.isPacked(module.nameOf(file), line);
    }

    /** Such as {@code words 2, 4-6}; for a {@code .pack}, all of them. Empty for a line that is in no block's words. */
    String label(int line) {
        List<Share> shares = byLine.getOrDefault(line, List.of());
        if (shares.size() == 1) {
            return numbers(shares.get(0).words());
        }
        return shares.isEmpty() ? "" : "in " + shares.size() + " blocks";
    }

    /** Such as {@code word 3}, or {@code words 2, 4-6}. */
    static String numbers(BitSet words) {
        List<String> runs = new ArrayList<>();
        for (int first = words.nextSetBit(0); first >= 0; first = words.nextSetBit(words.nextClearBit(first))) {
            int last = words.nextClearBit(first);
            runs.add(last == first + 1 ? Integer.toString(last) : (first + 1) + "-" + last);
        }
        return (words.cardinality() == 1 ? "word " : "words ") + String.join(", ", runs);
    }

    /** Whether some word carries something for {@code line} in {@code slot}. */
    boolean uses(int line, PackedBlock.Slot slot) {
        return byLine.getOrDefault(line, List.of()).stream()
                .flatMap(share -> share.words().stream().mapToObj(share.block().words()::get))
                .flatMap(work -> Stream.ofNullable(work.clauses().get(slot)))
                .anyMatch(origin -> LineFacts.lines(origin, file).contains(line));
    }

    /** The words of a line as the disassembler writes them, each with all the lines that it works for. */
    List<Hover.Block> describe(int line) {
        List<Share> shares = byLine.getOrDefault(line, List.of());
        if (shares.isEmpty()) {
            return List.of();
        }
        Share share = shares.get(0);
        List<Hover.Block> shown = new ArrayList<>();
        int all = share.block().words().size();
        String of = share.words().cardinality() == all ? "" : " of " + all;
        shown.add(new Hover.Prose("Packed into " + numbers(share.words()) + of
                + (shares.size() > 1 ? ", in the first of its blocks." : ".")));
        module.unit.program().ifPresent(program -> shown.add(new Hover.Code(listing(program, share))));
        return shown;
    }

    private String listing(Program program, Share share) {
        LinkedWords linked = new LinkedWords(program);
        int first = share.block().firstWord();
        int count = share.block().words().size();
        IntFunction<String> name = number -> number >= first && number < first + count
                ? "word" + (number - first + 1)
                : Numbers.word(linked.originals.get(number).address());
        int more = share.words().cardinality() - MOST_LISTED;
        return share.words().stream()
                        .limit(MOST_LISTED)
                        .map(at -> first + at)
                        .mapToObj(number -> name.apply(number) + ": " + linked.text(number, name) + " "
                                + linked.comment(number, file))
                        .collect(Collectors.joining("\n"))
                + (more > 0 ? "\n; and " + more + " more words" : "");
    }

    /** Every place that a {@code .var} is kept in at some time, such as {@code r8, a}; empty until it is packed. */
    Optional<String> homes(Definition variable) {
        String homes = blocks.stream()
                .flatMap(block -> IntStream.range(0, block.variables().size())
                        .filter(number -> isDefinedBy(block.variables().get(number), variable))
                        .boxed()
                        .flatMap(number -> block.words().stream()
                                .flatMap(work -> work.sights().stream())
                                .map(sight -> sight.variables().get(number))))
                .filter(Objects::nonNull)
                .map(PackedWords::name)
                .distinct()
                .collect(Collectors.joining(", "));
        return Optional.of(homes).filter(found -> !found.isEmpty());
    }

    private static boolean isDefinedBy(PackedBlock.Variable variable, Definition definition) {
        return variable.origin().span().equals(definition.span());
    }

    private static String name(PackedBlock.Home home) {
        if (home instanceof PackedBlock.InOperand place) {
            return Markdown.code(place.operand().spelling());
        }
        if (home instanceof PackedBlock.InLatch latch) {
            return Markdown.code(latch.bus().name().toLowerCase(Locale.ROOT));
        }
        return home instanceof PackedBlock.Known known ? "the constant " + known.value() : "data RAM";
    }
}
