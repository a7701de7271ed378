package i750.editor;

import i750.assembler.dis.WordText;
import i750.isa.Numbers;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A program's words in source order, numbered from 0, with their bits, their text and the lines that they work for. */
final class LinkedWords {
    /** Without the linker's copies. */
    final List<DebugInfo.Word> originals;

    private final Program program;
    private final Map<DebugInfo.Word, DebugInfo.Packed> packed;
    private final Map<Integer, Map<Integer, Long>> bitsByOverlay = new HashMap<>();

    /** By overlay and address. A copy has its original's number. */
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    LinkedWords(Program program) {
        this.program = program;
        originals = program.debug().originals();
        packed = program.debug().packed();
        int number = -1;
        for (DebugInfo.Word word : program.debug().words()) {
            number += word.copy() ? 0 : 1;
            numbers.put(List.of(word.overlay(), word.address()), number);
        }
    }

    long bits(DebugInfo.Word word) {
        return bitsByOverlay
                .computeIfAbsent(word.overlay(), overlay -> program.image().words(Image.Memory.CODE, overlay))
                .getOrDefault(word.address(), 0L);
    }

    /** The number of the word that code in {@code overlay} finds at an address, if the program has one there. */
    @Nullable
    Integer numberAt(int overlay, int address) {
        return numbers.getOrDefault(List.of(overlay, address), numbers.get(List.of(0, address)));
    }

    /** The lines of {@code file} that a word comes from or has a clause for. */
    SortedSet<Integer> lines(DebugInfo.Word word, String file) {
        SortedSet<Integer> lines = new TreeSet<>(LineFacts.lines(word.origin(), file));
        DebugInfo.Packed shared = packed.get(word);
        if (shared != null) {
            shared.work().lines().forEach(origin -> lines.addAll(LineFacts.lines(origin, file)));
        }
        return lines;
    }

    /** A word as a line of source, which goes on to the next number unless it says otherwise. */
    String text(int number, IntFunction<String> nameOfNumber) {
        DebugInfo.Word word = originals.get(number);
        List<Integer> targets = new ArrayList<>();
        write(word, -1, target -> {
            targets.add(target);
            return "";
        });
        int following = targets.stream()
                .filter(target -> Integer.valueOf(number + 1).equals(numberAt(word.overlay(), target)))
                .findFirst()
                .orElse(-1);
        return write(word, following, target -> {
            Integer known = numberAt(word.overlay(), target);
            return known == null ? Numbers.word(target) : nameOfNumber.apply(known);
        });
    }

    /** Such as {@code ; 0x003, lines 9, 10}. */
    String comment(int number, String file) {
        DebugInfo.Word word = originals.get(number);
        SortedSet<Integer> lines = new TreeSet<>(lines(word, file)).tailSet(1);
        return "; " + Numbers.word(word.address())
                + (lines.isEmpty() ? "" : lines.size() == 1 ? ", line " : ", lines ")
                + lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private String write(DebugInfo.Word word, int following, IntFunction<String> names) {
        return WordText.of(program.image().format(), bits(word), word.address(), following, names)
                .text();
    }
}
