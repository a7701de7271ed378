package i750.assembler.dis;

import i750.assembler.Assembler;
import i750.assembler.object.CodeWord;
import i750.assembler.object.ObjectFile;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds which lines need their {@code .org}, by linking with few and adding those of words that land elsewhere. */
final class Pins {
    /** Each round pins one word, since that may put others right. After this many, it pins all that stray. */
    private static final int CAREFUL_ROUNDS = 64;

    private static final int MOST_ROUNDS = 100;

    private static final int MOST_PRUNED = 200;

    private Pins() {}

    /**
     * The numbers of the lines to pin so that the source links to {@code image}; empty if all must be.
     *
     * @param source with every line pinned
     * @param kept the lines that are pinned in any case
     */
    static Optional<BitSet> needed(
            String source, BitSet kept, Image image, Function<List<ObjectFile>, Program> linker) {
        try {
            ObjectFile object = Assembler.assemble(new Source("dis", source)).objectOrThrow();
            BitSet pinned = outOfOrder(object.code(), kept);
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Program linked = linker.apply(List.of(withPins(object, pinned)));
                if (linked.image().equals(image)) {
                    return Optional.of(pruned(
                            pinned,
                            kept,
                            fewer -> linker.apply(List.of(withPins(object, fewer)))
                                    .image()
                                    .equals(image)));
                }
                BitSet strays = strays(object, linked);
                if (strays.isEmpty()) {
                    break;
                }
                pinned.or(round < CAREFUL_ROUNDS ? strays.get(0, strays.nextSetBit(0) + 1) : strays);
            }
            return Optional.empty();
        } catch (InputException doesNotLink) {
            return Optional.empty();
        }
    }

    /** Takes out each pin that makes no difference, unless they are so many that a few less would not show. */
    private static BitSet pruned(BitSet pinned, BitSet kept, Predicate<BitSet> suffices) {
        if (pinned.cardinality() <= MOST_PRUNED) {
            for (int line : pinned.stream().toArray()) {
                pinned.clear(line);
                pinned.set(line, kept.get(line) || !suffices.test(pinned));
            }
        }
        return pinned;
    }

    /**
     * The lines of {@code kept}, and those outside a longest series of rising addresses. The linker fills the RAM in
     * source order, so a word that is read out of turn would displace every word between.
     */
    static BitSet outOfOrder(List<CodeWord> code, BitSet kept) {
        BitSet pinned = new BitSet();
        pinned.set(0, code.size());
        int[] length = new int[code.size()];
        int[] previous = new int[code.size()];
        for (int first = 0, line = 0, last = -1; line < code.size(); line++) {
            previous[line] = -1;
            for (int before = first; before < line; before++) {
                // The two words of a pair are placed together, whichever is read first.
                boolean rising = couple(code.get(before)) <= couple(code.get(line));
                if (rising && length[before] + 1 > length[line]) {
                    length[line] = length[before] + 1;
                    previous[line] = before;
                }
            }
            last = last < 0 || length[line] > length[last] ? line : last;
            if (line + 1 == code.size()
                    || !Objects.equals(
                            code.get(line).overlay(), code.get(line + 1).overlay())) {
                for (; last >= 0; last = previous[last]) {
                    pinned.clear(last);
                }
                first = line + 1;
            }
        }
        pinned.or(kept);
        return pinned;
    }

    private static int couple(CodeWord word) {
        return Objects.requireNonNull(word.pin()) / 2;
    }

    private static BitSet strays(ObjectFile object, Program linked) {
        BitSet strays = new BitSet();
        List<DebugInfo.Word> words = linked.debug().originals();
        for (int line = 0; line < words.size(); line++) {
            strays.set(
                    line,
                    !Objects.equals(
                            object.code().get(line).pin(), words.get(line).address()));
        }
        return strays;
    }

    private static ObjectFile withPins(ObjectFile object, BitSet pinned) {
        List<CodeWord> code = new ArrayList<>();
        for (CodeWord word : object.code()) {
            code.add(new CodeWord(
                    word.bits(),
                    word.literal(),
                    word.flow(),
                    pinned.get(code.size()) ? word.pin() : null,
                    word.overlay(),
                    word.loadA(),
                    word.loadB(),
                    word.names(),
                    word.silenced(),
                    word.origin()));
        }
        return object.packed(code, object.data(), object.symbols(), object.assertions(), List.of(), List.of());
    }
}
