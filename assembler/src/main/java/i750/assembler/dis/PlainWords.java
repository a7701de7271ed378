package i750.assembler.dis;

import i750.assembler.object.CodeWord;
import i750.assembler.object.Linkage;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Writes the words of packed blocks as lines, each with the source lines that it works for in its comment. */
final class PlainWords {
    /** Stands for a link-time constant while a spelling is chosen. */
    private static final String CONSTANT = "linked_constant";

    /** The addresses that a word is shown to {@link WordText} with: its true and false targets, and its own. */
    private static final int WHEN_TRUE = 0;

    private static final int WHEN_FALSE = 1;
    private static final int ELSEWHERE = 2;

    private final ObjectFile object;
    private final Linkage linkage;
    private final PlainNames names;
    private final Map<Integer, List<String>> labels = new HashMap<>();

    private final Set<String> named = new HashSet<>();

    PlainWords(ObjectFile object, PlainNames names) {
        this.object = object;
        this.names = names;
        object.forEachUse((name, unused) -> named.add(name));
        linkage = new Linkage(List.of(object));
    }

    /**
     * The lines of {@code block}.
     *
     * @param own the labels that its lines define
     * @param next the word that follows it, or -1
     * @param nextLabel names that word, for any but the last line to go there
     */
    List<String> lines(PackedBlock block, List<Symbol> own, int next, Supplier<String> nextLabel) {
        int first = block.firstWord();
        int end = first + block.words().size();
        // Local labels that only a jump may still need.
        Map<Integer, String> spare = new HashMap<>();
        for (Symbol symbol : own) {
            int word = ((Symbol.Code) symbol.definition()).index();
            if (named.contains(symbol.name()) || !symbol.name().contains("@")) {
                label(word, names.of(symbol.name()));
            } else {
                spare.putIfAbsent(word, symbol.name());
            }
        }
        List<String> texts = new ArrayList<>();
        for (int number = first; number < end; number++) {
            texts.add(text(number, number + 1 < end ? number + 1 : next, target -> {
                if (target == next) {
                    return nextLabel.get();
                }
                if (!labels.containsKey(target)) {
                    String old = spare.get(target);
                    label(target, old != null ? names.of(old) : names.forWord(target - first + 1));
                }
                return Objects.requireNonNull(labels.get(target)).get(0);
            }));
        }
        List<String> lines = new ArrayList<>();
        for (int number = first; number < end; number++) {
            for (ObjectFile.Budget budget : object.budgets()) {
                if (budget.word() == number && block.loops().stream().noneMatch(loop -> loop.fewest() != loop.most())) {
                    lines.add(".budget " + budget.cycles());
                }
            }
            List<String> before = labels.getOrDefault(number, List.of());
            before.subList(0, Math.max(0, before.size() - 1)).forEach(label -> lines.add(label + ":"));
            String label = before.isEmpty() ? "" : before.get(before.size() - 1) + ": ";
            lines.add(label + texts.get(number - first) + " ; "
                    + comment(object.code().get(number), block.words().get(number - first)));
        }
        return lines;
    }

    private void label(int word, String name) {
        labels.computeIfAbsent(word, first -> new ArrayList<>()).add(name);
    }

    private String text(int number, int following, IntFunction<String> words) {
        CodeWord word = object.code().get(number);
        List<Target> targets = word.flow().targets();
        Target whenFalse = targets.get(targets.size() - 1);
        int falls = goesTo(number, whenFalse, following)
                ? WHEN_FALSE
                : targets.size() == 2 && goesTo(number, targets.get(0), following) ? WHEN_TRUE : WordText.NO_LINE;
        boolean halts = targets.size() == 1 && linkage.wordAt(number, whenFalse) == number;
        Format format = object.format();
        String literal = word.literal() != null ? CONSTANT : WordText.literal(Instruction.decode(format, word.bits()));
        IntFunction<String> name = way -> name(number, way == WHEN_FALSE ? whenFalse : targets.get(0), words);
        String text = WordText.of(
                        format,
                        format.bits(Field.NADDR).set(word.bits(), WHEN_FALSE),
                        halts ? WHEN_FALSE : ELSEWHERE,
                        new WordText.Setting(falls, name, literal, isSpent(number, Part.A), isSpent(number, Part.B)))
                .text();
        return word.literal() == null ? text : text.replace(CONSTANT, names.text(word.literal()));
    }

    private boolean goesTo(int number, Target target, int following) {
        return target instanceof Target.OffTheEnd || (following >= 0 && linkage.wordAt(number, target) == following);
    }

    private String name(int number, Target target, IntFunction<String> words) {
        if (target instanceof Target.Label label) {
            return names.of(label.symbol());
        }
        return target instanceof Target.Address fixed
                ? Numbers.word(fixed.address())
                : words.apply(linkage.wordAt(number, target));
    }

    /** Whether no later word reads what this one leaves in {@code latch}. */
    private boolean isSpent(int number, Part latch) {
        BitSet seen = new BitSet();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(number)); !open.isEmpty(); ) {
            int from = open.remove();
            for (Target target : object.code().get(from).flow().targets()) {
                int to = linkage.wordAt(from, target);
                if (to == Linkage.NO_WORD || seen.get(to)) {
                    continue;
                }
                seen.set(to);
                Footprint does = Footprint.of(Instruction.decode(
                        object.format(), object.code().get(to).bits()));
                if (does.inputs().has(latch)) {
                    return false;
                }
                if (!does.writes(latch)) {
                    open.add(to);
                }
            }
        }
        return true;
    }

    /** The numbers of the lines that it works for; for a macro's line, that of the call. */
    private static String comment(CodeWord word, PackedBlock.Work work) {
        Set<Integer> numbers = new TreeSet<>();
        for (Origin line : work.lines().isEmpty() ? List.of(word.origin()) : work.lines()) {
            numbers.add((line.macros().isEmpty() ? line : line.macros().get(0).site())
                    .span()
                    .line());
        }
        return (numbers.size() == 1 ? "Line " : "Lines ")
                + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
