package i750.isa.image;

import i750.isa.Operand;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What ties an image to its source.
 *
 * @param words in source order, each copy after its original
 * @param overlays the names of overlays 1, 2 and so on
 */
public record DebugInfo(
        List<Word> words, List<Symbol> symbols, List<Alias> aliases, List<String> overlays, List<PackedBlock> blocks) {
    public static final DebugInfo NONE = new DebugInfo(List.of(), List.of(), List.of(), List.of(), List.of());

    /** One placed word. {@code copy} marks all but one placement of an instruction that the linker copied. */
    public record Word(int overlay, int address, boolean copy, Origin origin) {}

    public enum Kind {
        CODE,
        DATA,
        TABLE,
        OVERLAY,
        CONSTANT
    }

    /**
     * A name and its value. Names that are not global may occur once for each source file; a local label is named
     * {@code outer@name}.
     *
     * @param addresses for a code label, the address of every copy, whose parts {@link #places} gives; for a table, of
     *     every entry, unless the file is from before these were stored; otherwise empty
     */
    public record Symbol(
            String name, Kind kind, long value, int overlay, boolean global, List<Integer> addresses, Origin origin) {
        public Symbol {
            addresses = List.copyOf(addresses);
        }
    }

    /** A name that {@code .reg} gave to a register. */
    public record Alias(String name, Operand register, Origin origin) {}

    public DebugInfo {
        words = List.copyOf(words);
        symbols = List.copyOf(symbols);
        aliases = List.copyOf(aliases);
        overlays = List.copyOf(overlays);
        blocks = List.copyOf(blocks);
    }

    /** A word of a packed block, and what it does there. */
    public record Packed(PackedBlock block, PackedBlock.Work work) {}

    /** The words that are not copies, in source order: those that a {@link PackedBlock} counts. */
    public List<Word> originals() {
        return words.stream().filter(word -> !word.copy()).toList();
    }

    /** What each word of a packed block does, and each copy of one. Ask once: it looks at every word. */
    public Map<Word, Packed> packed() {
        Map<Integer, Packed> byNumber = new HashMap<>();
        for (PackedBlock block : blocks) {
            for (int i = 0; i < block.words().size(); i++) {
                byNumber.put(
                        block.firstWord() + i, new Packed(block, block.words().get(i)));
            }
        }
        Map<Word, Packed> all = new LinkedHashMap<>();
        int number = -1;
        for (Word word : words) {
            number += word.copy() ? 0 : 1;
            Packed packed = byNumber.get(number);
            if (packed != null) {
                all.put(word, packed);
            }
        }
        return all;
    }

    /** The global symbol with this name, or else the first file's own. */
    public Optional<Symbol> symbol(String name) {
        return symbols.stream()
                .filter(symbol -> symbol.name().equals(name))
                .min((x, y) -> Boolean.compare(y.global(), x.global()));
    }

    /**
     * Where a program arrives at a code label. That is its {@link #places} unless it is in the midst of a packed block, where
     * several words may begin its line.
     */
    public List<Word> arrivals(Symbol symbol) {
        List<Word> places = places(symbol);
        Map<Word, Packed> packed = packed();
        Packed own = places.isEmpty() || symbol.global() ? null : packed.get(places.get(0));
        if (own == null || originals().get(own.block().firstWord()).equals(places.get(0))) {
            return places;
        }
        List<Origin> lines =
                own.block().lines().stream().map(PackedBlock.Line::origin).toList();
        // A compiler's lines are in no order, and do not tell which of them the label is on.
        Optional<Origin> line =
                lines.equals(lines.stream().sorted(Origin.BY_LINE).toList())
                        ? lines.stream()
                                .filter(each -> Origin.BY_LINE.compare(each, symbol.origin()) >= 0)
                                .findFirst()
                        : Optional.empty();
        List<Word> stops = packed.entrySet().stream()
                .filter(word ->
                        line.filter(word.getValue().work().begins()::contains).isPresent())
                .map(Map.Entry::getKey)
                .toList();
        return stops.isEmpty() ? places : stops;
    }

    /** Where a code label's word stands: the original, then each copy, in whichever part. Empty for other symbols. */
    public List<Word> places(Symbol symbol) {
        for (int first = 0; symbol.kind() == Kind.CODE && first < words.size(); first++) {
            Word word = words.get(first);
            if (!word.copy() && word.overlay() == symbol.overlay() && word.address() == symbol.value()) {
                int end = first + 1;
                while (end < words.size() && words.get(end).copy()) {
                    end++;
                }
                return words.subList(first, end);
            }
        }
        return List.of();
    }
}
