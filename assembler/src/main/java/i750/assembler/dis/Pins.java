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
import java.util.Optional;
import java.util.function.Function;

/** Finds which lines need their {@code .org}, by linking with few and adding those of words that land elsewhere. */
final class Pins {
    /** Each round pins one word, since that may put others right. After this many, it pins all that stray. */
    private static final int CAREFUL_ROUNDS = 64;

    private static final int MOST_ROUNDS = 100;

    private Pins() {}

    /**
     * The numbers of the lines to pin so that the source links to {@code image}; empty if all must be.
     *
     * @param source with every line pinned
     * @param kept the lines that are pinned in any case
     */
    static Optional<BitSet> needed(
            String source, BitSet kept, Image image, Function<List<ObjectFile>, Program> linker) {
        BitSet pinned = (BitSet) kept.clone();
        try {
            ObjectFile object = Assembler.assemble(new Source("dis", source)).objectOrThrow();
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Program linked = linker.apply(List.of(withPins(object, pinned)));
                if (linked.image().equals(image)) {
                    return Optional.of(pinned);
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

    private static BitSet strays(ObjectFile object, Program linked) {
        BitSet strays = new BitSet();
        int line = 0;
        for (DebugInfo.Word word : linked.debug().words()) {
            if (!word.copy()) {
                strays.set(line, !Integer.valueOf(word.address()).equals(object.code().get(line).pin()));
                line++;
            }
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
                    word.choseA(),
                    word.choseB(),
                    word.silenced(),
                    word.origin()));
        }
        return new ObjectFile(
                object.name(),
                object.format(),
                code,
                object.data(),
                object.symbols(),
                object.entry(),
                object.assertions(),
                object.aliases());
    }
}
